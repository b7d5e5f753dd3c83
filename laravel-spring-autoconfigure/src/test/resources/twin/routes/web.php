<?php

use App\Restock;
use App\Tea;
use App\User;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\{Auth, Cache, Hash, Route, URL};

Route::get('/', fn () => view('teas', ['teas' => Tea::with('user')->orderBy('id')->get()]))->name('home');

Route::post('register', function (Request $request) {
    User::create(['email' => $request->email, 'password' => Hash::make($request->password)]);

    return redirect()->route('home');
});

Route::post('login', function (Request $request) {
    abort_unless(Auth::attempt($request->only('email', 'password'), $request->boolean('remember')), 401);

    return redirect()->route('home');
})->name('login');

Route::post('logout', function (Request $request) {
    Auth::logout();
    $request->session()->invalidate();
    $request->session()->regenerateToken();

    return redirect()->route('home');
});

Route::post('teas', function (Request $request) {
    $tea = new Tea($request->validate([
        'name' => 'required',
        'price' => 'required|numeric',
        'organic' => 'required|boolean',
        'notes' => 'required|array',
        'supplier' => 'required',
    ]));
    $tea->user()->associate($request->user())->save();

    return redirect()->route('home')->with('status', __('shop.added', ['name' => $tea->name]));
})->middleware('auth')->name('teas.store');

Route::get('link', fn () => URL::temporarySignedRoute('offer', now()->addHour(), ['code' => '青 1', 'from' => 'a&b']));
Route::get('offers/{code}', fn ($code) => $code)->middleware('signed')->name('offer');

Route::post('restock', function () {
    dispatch(new Restock);
});
Route::get('restocked', fn () => Cache::get('restocked', 'not yet'));

<!doctype html>
<html lang="{{ str_replace('_', '-', app()->getLocale()) }}">
<title>@yield('title') | {{ config('app.name') }}</title>
<nav>
    @auth
        Signed in: {{ auth()->user()->email }}
    @else
        {{ __('Guest') }}
    @endauth
</nav>
@if (session('status'))
    <p role="status">{{ session('status') }}</p>
@endif
@yield('content')
</html>

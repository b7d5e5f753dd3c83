@extends('layout')
@section('title', trans_choice('shop.count', $teas->count()))
@section('content')
    @foreach ($teas as $tea)
        <h2>{{ $loop->iteration }}. {{ $tea->name }}</h2>
        <p>{{ $tea->price }}; {{ implode(', ', $tea->notes) }}; {{ $tea->supplier }}; {{ $tea->user->email }}</p>
        <time>{{ $tea->created_at->format('c') }}</time>
        @if ($tea->organic)
            <x-badge tone="green" class="small">{{ __('Organic') }}</x-badge>
        @endif
        <script>teas.push({!! json_encode($tea->only(['id', 'name', 'organic', 'notes', 'created_at']), JSON_HEX_TAG) !!})</script>
    @endforeach
    <p>{{ number_format($teas->sum('price'), 2) }}</p>
    <form method="post" action="{{ route('teas.store') }}">
        @csrf
        <input name="price" value="{{ old('price') }}">
        @error('price') <strong>{{ $message }}</strong> @enderror
    </form>
@endsection

@props(['tone' => 'grey'])
<span {{ $attributes->merge(['class' => "badge-$tone"]) }}>{{ $slot }}</span>

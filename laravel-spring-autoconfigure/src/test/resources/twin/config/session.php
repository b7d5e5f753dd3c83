<?php

return [
    'driver' => env('SESSION_DRIVER'),
    'cookie' => Illuminate\Support\Str::slug(env('APP_NAME'), '_').'_session',
    'table' => 'sessions',
    'lifetime' => 120,
    'expire_on_close' => false,
    'lottery' => [0, 100],
    'path' => '/',
    'domain' => null,
    'secure' => null,
];

<?php

namespace App;

class TrustLoopback extends \Illuminate\Http\Middleware\TrustProxies
{
    protected $proxies = '127.0.0.1';
}

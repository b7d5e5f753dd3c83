<?php

namespace App;

use Illuminate\Support\Facades\Cache;

class Restock implements \Illuminate\Contracts\Queue\ShouldQueue
{
    public function handle()
    {
        Cache::forever('restocked', 'by PHP');
    }
}

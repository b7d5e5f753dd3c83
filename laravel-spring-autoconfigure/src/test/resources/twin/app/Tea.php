<?php

namespace App;

class Tea extends \Illuminate\Database\Eloquent\Model
{
    protected $fillable = ['name', 'price', 'organic', 'notes', 'supplier'];

    protected $casts = ['price' => 'decimal:2', 'organic' => 'boolean', 'notes' => 'array', 'supplier' => 'encrypted'];

    public function user()
    {
        return $this->belongsTo(User::class);
    }
}

<?php

return [
    'waiting' => '{0} Nobody is ahead of you.|{1} One ticket is waiting for an agent.|[2,*] :count tickets are waiting for an agent.',
    'replies' => '{0} no reply|{1} one reply|[2,*] :count replies',
];

<?php

return [
    'added' => '已加入 :name。',
    'count' => '{0} 沒有茶|[1,*] :count 種茶',
];

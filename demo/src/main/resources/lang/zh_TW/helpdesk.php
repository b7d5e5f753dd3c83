<?php

return [
    'waiting' => '{0} 目前無人排隊。|[1,*] 目前有 :count 張工單等待處理。',
    'replies' => '{0} 尚無回覆|[1,*] :count 則回覆',
];

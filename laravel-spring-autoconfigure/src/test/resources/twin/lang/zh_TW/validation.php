<?php

return ['required' => '請填寫 :attribute。', 'numeric' => ':attribute 不是數字。', 'attributes' => ['price' => '價格']];

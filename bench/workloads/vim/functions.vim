" Calls each built-in function that starts with $LETTER, with arguments of every type.
set nocompatible nomore hidden noswapfile

" Functions that wait, or reach outside the scratch folder, are left out.
let s:unsafe = '^\(input\|confirm\|getchar\|browse\|interrupt\|debugbreak\|feedkeys\|test_\|ch_open\|remote_\|server\|libcall\|system\|job_start\|term_start\|chdir\|delete(\|timer_start\|echoraw\)'
for name in getcompletion($LETTER, 'function')->filter({_, n -> n !~# s:unsafe})->map({_, n -> matchstr(n, '\w*')})
  silent! tabonly! | silent! only! | enew! | call setline(1, ['a (b)', 'c'])
  for arguments in [[], [1], ['a'], [[1, 2]], [{'a': 1}], [1.5], [1, 1], ['a', 'a'], [[1], 1], [1, 'a'], ['a', {}], [1, 1, 1], ['a', 'a', 'a']]
    silent! call call(name, deepcopy(arguments))
    silent! exe 'vim9cmd g:F = () => ' .. name .. '(' .. string(arguments)[1 : -2] .. ')'
  endfor
  silent! call popup_clear(1)
endfor
qall!

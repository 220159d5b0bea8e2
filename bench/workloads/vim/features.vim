" Editing, both script languages, and every option.
set nocompatible nomore hidden undofile backup shell=/bin/sh
let s:text = ['int main(void) { /* Ünï {{{ */', "\treturn f(1, \"two\") + 0x1F;", '} /* }}} */', '', 'Some wrods. More <b>words</b> here.']

func Fresh()
  silent! tabonly! | silent! only! | enew!
  call setline(1, repeat(s:text, 8))
endfunc

for keys in ['wdwP.u', "ciwnew\<C-N>\<C-P>\<Esc>", "\<C-V>jjI# \<Esc>gv~", 'ggVG=gqGgUap', 'qaxjq3@a', "/ret\<CR>n*#%", 'Gdit', 'jf(yi(P>>J',
      \ "j$\<C-A>\<C-X>", "o\<C-X>\<C-L>\<C-X>\<C-F>\<C-X>\<C-V>\<C-R>=1+1\<CR>\<C-K>a:\<Esc>", 'zfjzozczRzE', "Rover\<BS>\<Esc>g-g+", 'maG`a{}()[[g??',
      \ "\<C-W>s\<C-W>v\<C-W>r\<C-W>H\<C-W>=\<C-W>c", ":se \<C-D>\<C-U>e \<Tab>\<C-U>\<Up>\<Esc>", "q:\<C-C>\<C-C>", "\<C-F>\<C-B>zzgaHML"]
  call Fresh()
  silent! call feedkeys(keys, 'ntx')
endfor

for command in ['%s/\v(\w+) (\w+)/\=submatch(2)/g', 'set re=1 | %s/\(o\)\@<=r\{1,2}\|\d\+/\U&/ge | set re=0', 'g/main/t$', 'sort u', '2,4m0', 'retab 4',
      \ '%!sort', 'r !echo read', 'center', 'w! file.c | e! file.c | undolist', 'w! ++enc=utf-16 ++ff=dos wide | e! ++enc=utf-16 wide',
      \ 'set key=secret cm=blowfish2 | w! crypt | e! | set key=', 'set key=secret cm=zip | w! crypt | e! | set key=', 'preserve',
      \ 'vimgrep /main/ file.c | copen | cnext | cclose', 'lexpr "file.c:2:x" | lopen', 'diffthis | vnew | call setline(1, "x") | diffthis | diffget | diffoff!',
      \ 'syn region C start=+/\*+ end=+\*/+ fold contains=K | syn keyword K int return | syn match N /\d\+/ | hi K ctermfg=1 | setl fdm=syntax | syn list',
      \ 'call writefile(["some", "words"], "list") | mkspell! xx list | setl spl=xx.utf-8.spl spell | echo spellsuggest("wrods")',
      \ 'call writefile(["main\tfile.c\t/main/"], "tags") | tag main | pop', 'mksession! | mkview! view | wviminfo! | rviminfo! | source Session.vim',
      \ 'args file.c wide | argdo echo 1', 'tabnew | tabmove 0 | tabs | ls', 'exe "sign define s text=>" | exe "sign place 1 line=1 name=s" | sign list',
      \ 'exe "au BufNew * let g:x = 1" | new | au', 'exe "command! -nargs=* -range C echo <q-args>" | C a', 'exe "imap x y" | exe "iab t the" | exe "normal ix t " | map!',
      \ 'exe "menu A.b :echo<CR>" | emenu A.b', 'hardcopy > out.ps', 'profile start log | profile func *', 'marks | jumps | history | digraphs | version | set all',
      \ 'call prop_type_add("p", {}) | call prop_add(1, 1, #{type: "p", length: 2}) | call popup_create("hi", #{border: []}) | call matchadd("K", "m")']
  call Fresh()
  try | exe command | redraw! | catch | echo v:exception | endtry
endfor

func s:Method(...) dict
  return a:000
endfunc
let object = #{f: function('s:Method', [1]), blob: 0z0102, list: range(5)}
let object.self = object
echo object.f(2) sort(range(9), {a, b -> b - a})->filter('v:val')->map({_, v -> v * 1.5})->reduce({a, b -> a + b}) json_decode(json_encode([{'a': v:null}]))
let s:job = job_start('cat', #{out_cb: {_, line -> execute('let g:got = line')}, exit_cb: {-> 0}})
call ch_sendraw(s:job, "ping\n") | call timer_start(1, {-> job_stop(s:job)}) | call term_wait(term_start(['printf', '\033[1;31mred\033[2J\n'])) | sleep 300m

def Compiled(count: number, ...rest: list<any>): dict<any>
  var total = 0
  var Add = (n: number) => {
    total += n
  }
  for [i, word] in [[1, 'a'], [2, 'b']]
    Add(i > 1 && word =~ 'b' ? i : -i)
  endfor
  try
    defer Add(1)
    throw $'at {total}'
  catch /at/
    &tabstop = 4
  finally
    @a = 'text'[1 : 2]
  endtry
  return {total: total, rest: rest[: count]}
enddef
echo Compiled(1, 2, 3)
disassemble Compiled

for option in getcompletion('', 'option')->filter({_, n -> n !~# '^\(all\|term\|t_\|key\|compatible\)'})
  silent! exe 'let &' .. option .. ' = &' .. option
endfor
for kind in split('augroup buffer color command dir environment event expression file highlight history mapping menu sign syntax tag user var')
  silent! call getcompletion('', kind)
endfor
qall!

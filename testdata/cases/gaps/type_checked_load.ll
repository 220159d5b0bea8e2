; llvm.type.checked.load reads a function from a table, as a virtual call of C++ does.
@x = global i32 0
@table = constant [2 x ptr] [ptr null, ptr @get]

declare void @MAYALIAS(ptr, ptr)
declare { ptr, i1 } @llvm.type.checked.load(ptr, i32, metadata)

define ptr @get() {
  ret ptr @x
}

define i32 @main() {
  %checked = call { ptr, i1 } @llvm.type.checked.load(ptr @table, i32 8, metadata !"A")
  %f = extractvalue { ptr, i1 } %checked, 0
  %p = call ptr %f()
  call void @MAYALIAS(ptr %p, ptr @x)
  ret i32 0
}

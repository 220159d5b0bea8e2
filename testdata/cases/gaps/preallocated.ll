; llvm.call.preallocated.arg gives a block on the stack.
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = global i32 0
@b = global i32 0
@t = global { ptr, ptr, ptr, ptr } { ptr @a, ptr @b, ptr @a, ptr @a }
@o = global { ptr, ptr, ptr, ptr } zeroinitializer

declare void @MAYALIAS(ptr, ptr)

define i32 @main() {
  %k = call token @llvm.call.preallocated.setup(i32 1)
  %s = call ptr @llvm.call.preallocated.arg(token %k, i32 0) #1
  store ptr @b, ptr %s, align 8
  %r = call ptr @pa(ptr preallocated(ptr) %s) [ "preallocated"(token %k) ]
  call void @MAYALIAS(ptr %r, ptr @b)
  ret i32 0
}

define ptr @pa(ptr preallocated(ptr) %p) {
  %x = load ptr, ptr %p, align 8
  ret ptr %x
}

declare ptr @llvm.call.preallocated.arg(token, i32 immarg) #0

declare token @llvm.call.preallocated.setup(i32 immarg) #0

attributes #0 = { nocallback nofree nosync nounwind willreturn }
attributes #1 = { preallocated(ptr) }

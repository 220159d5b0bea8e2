; A scalable store may end early, so it replaces nothing beyond its start.
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = global i32 0
@b = global i32 0
@t = global { ptr, ptr, ptr, ptr } { ptr @a, ptr @b, ptr @a, ptr @a }
@o = global { ptr, ptr, ptr, ptr } zeroinitializer

declare void @MAYALIAS(ptr, ptr)

define i32 @main() {
  %g = getelementptr i8, ptr @o, i64 24
  store ptr @b, ptr %g, align 8
  %v = load <vscale x 1 x ptr>, ptr @t, align 8
  %h = insertelement <vscale x 1 x ptr> poison, ptr @a, i32 0
  store <vscale x 1 x ptr> %h, ptr @o, align 8
  %r = load ptr, ptr %g, align 8
  call void @MAYALIAS(ptr %r, ptr @b)
  ret i32 0
}

; llvm.vp.select passes on lanes that come after its mask.
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = global i32 0
@b = global i32 0
@t = global { ptr, ptr, ptr, ptr } { ptr @a, ptr @b, ptr @a, ptr @a }
@o = global { ptr, ptr, ptr, ptr } zeroinitializer

declare void @MAYALIAS(ptr, ptr)

define i32 @main() {
  %v = load <2 x ptr>, ptr @t, align 16
  %i = ptrtoint <2 x ptr> %v to <2 x i64>
  %j = call <2 x i64> @llvm.vp.select.v2i64(<2 x i1> splat (i1 true), <2 x i64> %i, <2 x i64> zeroinitializer, i32 2)
  %e = extractelement <2 x i64> %j, i32 1
  %r = inttoptr i64 %e to ptr
  call void @MAYALIAS(ptr %r, ptr @b)
  ret i32 0
}

declare <2 x i64> @llvm.vp.select.v2i64(<2 x i1>, <2 x i64>, <2 x i64>, i32) #0

attributes #0 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }

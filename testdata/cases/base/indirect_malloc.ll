; ModuleID = 'testdata/cases/base/indirect_malloc.c'
source_filename = "testdata/cases/base/indirect_malloc.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@allocate = dso_local global ptr @malloc, align 8, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !5
@b = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #1 !dbg !25 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
    #dbg_declare(ptr %1, !29, !DIExpression(), !32)
  %3 = load ptr, ptr @allocate, align 8, !dbg !33
  %4 = call ptr %3(i64 noundef 8), !dbg !33
  store ptr %4, ptr %1, align 8, !dbg !32
    #dbg_declare(ptr %2, !34, !DIExpression(), !35)
  %5 = load ptr, ptr @allocate, align 8, !dbg !36
  %6 = call ptr %5(i64 noundef 8), !dbg !36
  store ptr %6, ptr %2, align 8, !dbg !35
  %7 = load ptr, ptr %1, align 8, !dbg !37
  store ptr @a, ptr %7, align 8, !dbg !38
  %8 = load ptr, ptr %2, align 8, !dbg !39
  store ptr @b, ptr %8, align 8, !dbg !40
  %9 = load ptr, ptr %1, align 8, !dbg !41
  %10 = load ptr, ptr %9, align 8, !dbg !42
  call void @MAYALIAS(ptr noundef %10, ptr noundef @a) #3, !dbg !43
  %11 = load ptr, ptr %1, align 8, !dbg !44
  %12 = load ptr, ptr %2, align 8, !dbg !45
  call void @NOALIAS(ptr noundef %11, ptr noundef %12) #3, !dbg !46
  %13 = load ptr, ptr %1, align 8, !dbg !47
  %14 = load ptr, ptr %13, align 8, !dbg !48
  call void @NOALIAS(ptr noundef %14, ptr noundef @b) #3, !dbg !49
  ret i32 0, !dbg !50
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!17, !18, !19, !20, !21, !22, !23}
!llvm.ident = !{!24}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "allocate", scope: !2, file: !3, line: 4, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/indirect_malloc.c", directory: ".", checksumkind: CSK_MD5, checksum: "64f69abaa0ecbe454021e55e29cf44ea")
!4 = !{!0, !5, !8}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = !DISubroutineType(types: !12)
!12 = !{!13, !14}
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !15, line: 18, baseType: !16)
!15 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!16 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!17 = !{i32 7, !"Dwarf Version", i32 5}
!18 = !{i32 2, !"Debug Info Version", i32 3}
!19 = !{i32 1, !"wchar_size", i32 4}
!20 = !{i32 8, !"PIC Level", i32 2}
!21 = !{i32 7, !"PIE Level", i32 2}
!22 = !{i32 7, !"uwtable", i32 2}
!23 = !{i32 7, !"frame-pointer", i32 2}
!24 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!25 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !26, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !28)
!26 = !DISubroutineType(types: !27)
!27 = !{!7}
!28 = !{}
!29 = !DILocalVariable(name: "x", scope: !25, file: !3, line: 8, type: !30)
!30 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !31, size: 64)
!31 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!32 = !DILocation(line: 8, column: 9, scope: !25)
!33 = !DILocation(line: 8, column: 13, scope: !25)
!34 = !DILocalVariable(name: "y", scope: !25, file: !3, line: 8, type: !30)
!35 = !DILocation(line: 8, column: 36, scope: !25)
!36 = !DILocation(line: 8, column: 40, scope: !25)
!37 = !DILocation(line: 9, column: 4, scope: !25)
!38 = !DILocation(line: 9, column: 6, scope: !25)
!39 = !DILocation(line: 9, column: 13, scope: !25)
!40 = !DILocation(line: 9, column: 15, scope: !25)
!41 = !DILocation(line: 10, column: 13, scope: !25)
!42 = !DILocation(line: 10, column: 12, scope: !25)
!43 = !DILocation(line: 10, column: 3, scope: !25)
!44 = !DILocation(line: 11, column: 11, scope: !25)
!45 = !DILocation(line: 11, column: 14, scope: !25)
!46 = !DILocation(line: 11, column: 3, scope: !25)
!47 = !DILocation(line: 12, column: 12, scope: !25)
!48 = !DILocation(line: 12, column: 11, scope: !25)
!49 = !DILocation(line: 12, column: 3, scope: !25)
!50 = !DILocation(line: 13, column: 1, scope: !25)

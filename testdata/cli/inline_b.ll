; ModuleID = 'testdata/cli/inline_b.c'
source_filename = "testdata/cli/inline_b.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@b = dso_local global i32 0, align 4, !dbg !0
@boxed.latest = internal global ptr null, align 8, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @other() #0 !dbg !22 {
  %1 = call ptr @boxed(ptr noundef @b), !dbg !25
  ret ptr %1, !dbg !26
}

; Function Attrs: noinline nounwind optnone uwtable
define internal ptr @boxed(ptr noundef %0) #0 !dbg !7 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !27, !DIExpression(), !28)
  %3 = call noalias ptr @malloc(i64 noundef 4) #2, !dbg !29
  store ptr %3, ptr @boxed.latest, align 8, !dbg !30
  %4 = load ptr, ptr %2, align 8, !dbg !31
  %5 = load i32, ptr %4, align 4, !dbg !32
  %6 = load ptr, ptr @boxed.latest, align 8, !dbg !33
  store i32 %5, ptr %6, align 4, !dbg !34
  %7 = load ptr, ptr %2, align 8, !dbg !35
  ret ptr %7, !dbg !36
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @spare() #0 !dbg !37 {
  %1 = call i32 @never(), !dbg !40
  ret i32 %1, !dbg !41
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @never() #0 !dbg !42 {
  ret i32 0, !dbg !43
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind allocsize(0) }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!14, !15, !16, !17, !18, !19, !20}
!llvm.ident = !{!21}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 3, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cli/inline_b.c", directory: ".", checksumkind: CSK_MD5, checksum: "4fc787816fc84695178865aeb8c4052e")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "latest", scope: !7, file: !8, line: 5, type: !11, isLocal: true, isDefinition: true)
!7 = distinct !DISubprogram(name: "boxed", scope: !8, file: !8, line: 3, type: !9, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !13)
!8 = !DIFile(filename: "testdata/cli/inline.h", directory: ".", checksumkind: CSK_MD5, checksum: "a0ff18ba2912131a1e6d321a1e1ef398")
!9 = !DISubroutineType(types: !10)
!10 = !{!11, !11}
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !{}
!14 = !{i32 7, !"Dwarf Version", i32 5}
!15 = !{i32 2, !"Debug Info Version", i32 3}
!16 = !{i32 1, !"wchar_size", i32 4}
!17 = !{i32 8, !"PIC Level", i32 2}
!18 = !{i32 7, !"PIE Level", i32 2}
!19 = !{i32 7, !"uwtable", i32 2}
!20 = !{i32 7, !"frame-pointer", i32 2}
!21 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!22 = distinct !DISubprogram(name: "other", scope: !3, file: !3, line: 4, type: !23, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!23 = !DISubroutineType(types: !24)
!24 = !{!11}
!25 = !DILocation(line: 4, column: 27, scope: !22)
!26 = !DILocation(line: 4, column: 20, scope: !22)
!27 = !DILocalVariable(name: "from", arg: 1, scope: !7, file: !8, line: 3, type: !11)
!28 = !DILocation(line: 3, column: 31, scope: !7)
!29 = !DILocation(line: 6, column: 11, scope: !7)
!30 = !DILocation(line: 6, column: 9, scope: !7)
!31 = !DILocation(line: 7, column: 13, scope: !7)
!32 = !DILocation(line: 7, column: 12, scope: !7)
!33 = !DILocation(line: 7, column: 3, scope: !7)
!34 = !DILocation(line: 7, column: 10, scope: !7)
!35 = !DILocation(line: 8, column: 9, scope: !7)
!36 = !DILocation(line: 8, column: 2, scope: !7)
!37 = distinct !DISubprogram(name: "spare", scope: !3, file: !3, line: 5, type: !38, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!38 = !DISubroutineType(types: !39)
!39 = !{!12}
!40 = !DILocation(line: 5, column: 26, scope: !37)
!41 = !DILocation(line: 5, column: 19, scope: !37)
!42 = distinct !DISubprogram(name: "never", scope: !8, file: !8, line: 11, type: !38, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2)
!43 = !DILocation(line: 11, column: 33, scope: !42)

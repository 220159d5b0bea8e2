; ModuleID = 'testdata/cli/few_arguments.c'
source_filename = "testdata/cli/few_arguments.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@last = dso_local global ptr null, align 8, !dbg !0
@command = dso_local global ptr @note, align 8, !dbg !5
@a = dso_local global i32 0, align 4, !dbg !12

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @note(ptr noundef %0, i32 noundef %1, ptr noundef %2) #0 !dbg !23 {
  %4 = alloca ptr, align 8
  %5 = alloca i32, align 4
  %6 = alloca ptr, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !27, !DIExpression(), !28)
  store i32 %1, ptr %5, align 4
    #dbg_declare(ptr %5, !29, !DIExpression(), !30)
  store ptr %2, ptr %6, align 8
    #dbg_declare(ptr %6, !31, !DIExpression(), !32)
  %7 = load i32, ptr %5, align 4, !dbg !33
  %8 = icmp ne i32 %7, 0, !dbg !33
  br i1 %8, label %9, label %11, !dbg !33

9:                                                ; preds = %3
  %10 = load ptr, ptr %6, align 8, !dbg !34
  br label %13, !dbg !33

11:                                               ; preds = %3
  %12 = load ptr, ptr %4, align 8, !dbg !35
  br label %13, !dbg !33

13:                                               ; preds = %11, %9
  %14 = phi ptr [ %10, %9 ], [ %12, %11 ], !dbg !33
  store ptr %14, ptr @last, align 8, !dbg !36
  ret i32 0, !dbg !37
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !38 {
  %1 = alloca i32, align 4
  store i32 0, ptr %1, align 4
  %2 = load volatile ptr, ptr @command, align 8, !dbg !41
  %3 = call i32 (ptr, i32, ...) %2(ptr noundef @a, i32 noundef 0), !dbg !41
  ret i32 0, !dbg !42
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!15, !16, !17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "last", scope: !2, file: !3, line: 2, type: !14, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cli/few_arguments.c", directory: ".", checksumkind: CSK_MD5, checksum: "0b7b960d258c3d7a422396074a95cefc")
!4 = !{!5, !12, !0}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "command", scope: !2, file: !3, line: 10, type: !7, isLocal: false, isDefinition: true)
!7 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !8)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DISubroutineType(types: !10)
!10 = !{!11, null}
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 2, type: !11, isLocal: false, isDefinition: true)
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!15 = !{i32 7, !"Dwarf Version", i32 5}
!16 = !{i32 2, !"Debug Info Version", i32 3}
!17 = !{i32 1, !"wchar_size", i32 4}
!18 = !{i32 8, !"PIC Level", i32 2}
!19 = !{i32 7, !"PIE Level", i32 2}
!20 = !{i32 7, !"uwtable", i32 2}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!23 = distinct !DISubprogram(name: "note", scope: !3, file: !3, line: 4, type: !24, scopeLine: 5, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!24 = !DISubroutineType(types: !25)
!25 = !{!11, !14, !11, !14}
!26 = !{}
!27 = !DILocalVariable(name: "p", arg: 1, scope: !23, file: !3, line: 4, type: !14)
!28 = !DILocation(line: 4, column: 31, scope: !23)
!29 = !DILocalVariable(name: "more", arg: 2, scope: !23, file: !3, line: 4, type: !11)
!30 = !DILocation(line: 4, column: 34, scope: !23)
!31 = !DILocalVariable(name: "extra", arg: 3, scope: !23, file: !3, line: 4, type: !14)
!32 = !DILocation(line: 4, column: 41, scope: !23)
!33 = !DILocation(line: 6, column: 9, scope: !23)
!34 = !DILocation(line: 6, column: 16, scope: !23)
!35 = !DILocation(line: 6, column: 24, scope: !23)
!36 = !DILocation(line: 6, column: 7, scope: !23)
!37 = !DILocation(line: 7, column: 2, scope: !23)
!38 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 12, type: !39, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!39 = !DISubroutineType(types: !40)
!40 = !{!11}
!41 = !DILocation(line: 14, column: 2, scope: !38)
!42 = !DILocation(line: 15, column: 2, scope: !38)

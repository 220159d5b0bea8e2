; ModuleID = 'testdata/cases/flow/recursive_summary.c'
source_filename = "testdata/cases/flow/recursive_summary.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@slot = dso_local global ptr null, align 8, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !5
@b = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @descend(ptr noundef %0, ptr noundef %1, i32 noundef %2) #0 !dbg !19 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca i32, align 4
  store ptr %0, ptr %5, align 8
    #dbg_declare(ptr %5, !24, !DIExpression(), !25)
  store ptr %1, ptr %6, align 8
    #dbg_declare(ptr %6, !26, !DIExpression(), !27)
  store i32 %2, ptr %7, align 4
    #dbg_declare(ptr %7, !28, !DIExpression(), !29)
  %8 = load i32, ptr %7, align 4, !dbg !30
  %9 = icmp ne i32 %8, 0, !dbg !30
  br i1 %9, label %10, label %16, !dbg !32

10:                                               ; preds = %3
  %11 = load ptr, ptr %5, align 8, !dbg !33
  %12 = load ptr, ptr %6, align 8, !dbg !34
  %13 = load i32, ptr %7, align 4, !dbg !35
  %14 = sub nsw i32 %13, 1, !dbg !36
  %15 = call ptr @descend(ptr noundef %11, ptr noundef %12, i32 noundef %14), !dbg !37
  store ptr %15, ptr %4, align 8, !dbg !38
  br label %19, !dbg !38

16:                                               ; preds = %3
  %17 = load ptr, ptr %6, align 8, !dbg !39
  %18 = load ptr, ptr %5, align 8, !dbg !40
  store ptr %17, ptr %18, align 8, !dbg !41
  store ptr %17, ptr %4, align 8, !dbg !42
  br label %19, !dbg !42

19:                                               ; preds = %16, %10
  %20 = load ptr, ptr %4, align 8, !dbg !43
  ret ptr %20, !dbg !43
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !44 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !50, !DIExpression(), !51)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !52, !DIExpression(), !53)
  %5 = load i32, ptr %3, align 4, !dbg !54
  %6 = call ptr @descend(ptr noundef @slot, ptr noundef @a, i32 noundef %5), !dbg !55
  call void @NOALIAS(ptr noundef %6, ptr noundef @b) #2, !dbg !56
  %7 = load i32, ptr %3, align 4, !dbg !57
  %8 = call ptr @descend(ptr noundef @slot, ptr noundef @b, i32 noundef %7), !dbg !58
  call void @MAYALIAS(ptr noundef %8, ptr noundef @b) #2, !dbg !59
  %9 = load ptr, ptr @slot, align 8, !dbg !60
  call void @NOALIAS(ptr noundef %9, ptr noundef @a) #2, !dbg !61
  ret i32 0, !dbg !62
}

declare void @NOALIAS(ptr noundef, ptr noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!11, !12, !13, !14, !15, !16, !17}
!llvm.ident = !{!18}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "slot", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/recursive_summary.c", directory: ".", checksumkind: CSK_MD5, checksum: "613b49337b82f3add144cf3e59df7344")
!4 = !{!5, !8, !0}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!11 = !{i32 7, !"Dwarf Version", i32 5}
!12 = !{i32 2, !"Debug Info Version", i32 3}
!13 = !{i32 1, !"wchar_size", i32 4}
!14 = !{i32 8, !"PIC Level", i32 2}
!15 = !{i32 7, !"PIE Level", i32 2}
!16 = !{i32 7, !"uwtable", i32 2}
!17 = !{i32 7, !"frame-pointer", i32 2}
!18 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!19 = distinct !DISubprogram(name: "descend", scope: !3, file: !3, line: 7, type: !20, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!20 = !DISubroutineType(types: !21)
!21 = !{!10, !22, !10, !7}
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!23 = !{}
!24 = !DILocalVariable(name: "to", arg: 1, scope: !19, file: !3, line: 7, type: !22)
!25 = !DILocation(line: 7, column: 25, scope: !19)
!26 = !DILocalVariable(name: "p", arg: 2, scope: !19, file: !3, line: 7, type: !10)
!27 = !DILocation(line: 7, column: 34, scope: !19)
!28 = !DILocalVariable(name: "depth", arg: 3, scope: !19, file: !3, line: 7, type: !7)
!29 = !DILocation(line: 7, column: 41, scope: !19)
!30 = !DILocation(line: 8, column: 7, scope: !31)
!31 = distinct !DILexicalBlock(scope: !19, file: !3, line: 8, column: 7)
!32 = !DILocation(line: 8, column: 7, scope: !19)
!33 = !DILocation(line: 8, column: 29, scope: !31)
!34 = !DILocation(line: 8, column: 33, scope: !31)
!35 = !DILocation(line: 8, column: 36, scope: !31)
!36 = !DILocation(line: 8, column: 42, scope: !31)
!37 = !DILocation(line: 8, column: 21, scope: !31)
!38 = !DILocation(line: 8, column: 14, scope: !31)
!39 = !DILocation(line: 9, column: 16, scope: !19)
!40 = !DILocation(line: 9, column: 11, scope: !19)
!41 = !DILocation(line: 9, column: 14, scope: !19)
!42 = !DILocation(line: 9, column: 3, scope: !19)
!43 = !DILocation(line: 10, column: 1, scope: !19)
!44 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 12, type: !45, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!45 = !DISubroutineType(types: !46)
!46 = !{!7, !7, !47}
!47 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !48, size: 64)
!48 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !49, size: 64)
!49 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!50 = !DILocalVariable(name: "argc", arg: 1, scope: !44, file: !3, line: 12, type: !7)
!51 = !DILocation(line: 12, column: 14, scope: !44)
!52 = !DILocalVariable(name: "argv", arg: 2, scope: !44, file: !3, line: 12, type: !47)
!53 = !DILocation(line: 12, column: 27, scope: !44)
!54 = !DILocation(line: 13, column: 30, scope: !44)
!55 = !DILocation(line: 13, column: 11, scope: !44)
!56 = !DILocation(line: 13, column: 3, scope: !44)
!57 = !DILocation(line: 14, column: 31, scope: !44)
!58 = !DILocation(line: 14, column: 12, scope: !44)
!59 = !DILocation(line: 14, column: 3, scope: !44)
!60 = !DILocation(line: 15, column: 11, scope: !44)
!61 = !DILocation(line: 15, column: 3, scope: !44)
!62 = !DILocation(line: 16, column: 1, scope: !44)

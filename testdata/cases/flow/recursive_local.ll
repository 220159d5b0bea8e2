; ModuleID = 'testdata/cases/flow/recursive_local.c'
source_filename = "testdata/cases/flow/recursive_local.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @descend(ptr noundef %0, i32 noundef %1) #0 !dbg !16 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !22, !DIExpression(), !23)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !24, !DIExpression(), !25)
    #dbg_declare(ptr %5, !26, !DIExpression(), !27)
  store ptr @a, ptr %5, align 8, !dbg !27
  %6 = load i32, ptr %4, align 4, !dbg !28
  %7 = icmp ne i32 %6, 0, !dbg !28
  br i1 %7, label %8, label %12, !dbg !30

8:                                                ; preds = %2
  %9 = load i32, ptr %4, align 4, !dbg !31
  %10 = sub nsw i32 %9, 1, !dbg !33
  call void @descend(ptr noundef %5, i32 noundef %10), !dbg !34
  %11 = load ptr, ptr %5, align 8, !dbg !35
  call void @MAYALIAS(ptr noundef %11, ptr noundef @b) #2, !dbg !36
  br label %14, !dbg !37

12:                                               ; preds = %2
  %13 = load ptr, ptr %3, align 8, !dbg !38
  store ptr @b, ptr %13, align 8, !dbg !40
  store ptr @a, ptr %5, align 8, !dbg !41
  br label %14

14:                                               ; preds = %12, %8
  ret void, !dbg !42
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !43 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !49, !DIExpression(), !50)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !51, !DIExpression(), !52)
  %5 = load i32, ptr %3, align 4, !dbg !53
  call void @descend(ptr noundef null, i32 noundef %5), !dbg !54
  ret i32 0, !dbg !55
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/recursive_local.c", directory: ".", checksumkind: CSK_MD5, checksum: "36028eb1669e6da59abbe97a80665ee7")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "descend", scope: !3, file: !3, line: 6, type: !17, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !21)
!17 = !DISubroutineType(types: !18)
!18 = !{null, !19, !7}
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!21 = !{}
!22 = !DILocalVariable(name: "outer", arg: 1, scope: !16, file: !3, line: 6, type: !19)
!23 = !DILocation(line: 6, column: 25, scope: !16)
!24 = !DILocalVariable(name: "depth", arg: 2, scope: !16, file: !3, line: 6, type: !7)
!25 = !DILocation(line: 6, column: 36, scope: !16)
!26 = !DILocalVariable(name: "local", scope: !16, file: !3, line: 7, type: !20)
!27 = !DILocation(line: 7, column: 8, scope: !16)
!28 = !DILocation(line: 8, column: 7, scope: !29)
!29 = distinct !DILexicalBlock(scope: !16, file: !3, line: 8, column: 7)
!30 = !DILocation(line: 8, column: 7, scope: !16)
!31 = !DILocation(line: 9, column: 21, scope: !32)
!32 = distinct !DILexicalBlock(scope: !29, file: !3, line: 8, column: 14)
!33 = !DILocation(line: 9, column: 27, scope: !32)
!34 = !DILocation(line: 9, column: 5, scope: !32)
!35 = !DILocation(line: 10, column: 14, scope: !32)
!36 = !DILocation(line: 10, column: 5, scope: !32)
!37 = !DILocation(line: 11, column: 3, scope: !32)
!38 = !DILocation(line: 12, column: 6, scope: !39)
!39 = distinct !DILexicalBlock(scope: !29, file: !3, line: 11, column: 10)
!40 = !DILocation(line: 12, column: 12, scope: !39)
!41 = !DILocation(line: 13, column: 11, scope: !39)
!42 = !DILocation(line: 15, column: 1, scope: !16)
!43 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 17, type: !44, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !21)
!44 = !DISubroutineType(types: !45)
!45 = !{!7, !7, !46}
!46 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !47, size: 64)
!47 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !48, size: 64)
!48 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!49 = !DILocalVariable(name: "argc", arg: 1, scope: !43, file: !3, line: 17, type: !7)
!50 = !DILocation(line: 17, column: 14, scope: !43)
!51 = !DILocalVariable(name: "argv", arg: 2, scope: !43, file: !3, line: 17, type: !46)
!52 = !DILocation(line: 17, column: 27, scope: !43)
!53 = !DILocation(line: 17, column: 46, scope: !43)
!54 = !DILocation(line: 17, column: 35, scope: !43)
!55 = !DILocation(line: 17, column: 53, scope: !43)

; ModuleID = 'testdata/cases/base/reassigned_local.c'
source_filename = "testdata/cases/base/reassigned_local.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5
@c = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !18 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca i32, align 4
  store i32 0, ptr %3, align 4
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !25, !DIExpression(), !26)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !27, !DIExpression(), !28)
    #dbg_declare(ptr %6, !29, !DIExpression(), !31)
  store ptr @a, ptr %6, align 8, !dbg !31
  %8 = load ptr, ptr %6, align 8, !dbg !32
  call void @MAYALIAS(ptr noundef %8, ptr noundef @a) #2, !dbg !33
  %9 = load ptr, ptr %6, align 8, !dbg !34
  call void @NOALIAS(ptr noundef %9, ptr noundef @b) #2, !dbg !35
  store ptr @b, ptr %6, align 8, !dbg !36
  %10 = load ptr, ptr %6, align 8, !dbg !37
  call void @NOALIAS(ptr noundef %10, ptr noundef @a) #2, !dbg !38
    #dbg_declare(ptr %7, !39, !DIExpression(), !41)
  store i32 0, ptr %7, align 4, !dbg !41
  br label %11, !dbg !42

11:                                               ; preds = %22, %2
  %12 = load i32, ptr %7, align 4, !dbg !43
  %13 = load i32, ptr %4, align 4, !dbg !45
  %14 = add nsw i32 %13, 1, !dbg !46
  %15 = icmp slt i32 %12, %14, !dbg !47
  br i1 %15, label %16, label %25, !dbg !48

16:                                               ; preds = %11
  %17 = load i32, ptr %7, align 4, !dbg !49
  %18 = icmp eq i32 %17, 1, !dbg !52
  br i1 %18, label %19, label %21, !dbg !53

19:                                               ; preds = %16
  %20 = load ptr, ptr %6, align 8, !dbg !54
  call void @MAYALIAS(ptr noundef %20, ptr noundef @c) #2, !dbg !55
  br label %21, !dbg !55

21:                                               ; preds = %19, %16
  store ptr @c, ptr %6, align 8, !dbg !56
  br label %22, !dbg !57

22:                                               ; preds = %21
  %23 = load i32, ptr %7, align 4, !dbg !58
  %24 = add nsw i32 %23, 1, !dbg !58
  store i32 %24, ptr %7, align 4, !dbg !58
  br label %11, !dbg !59, !llvm.loop !60

25:                                               ; preds = %11
  %26 = load ptr, ptr %6, align 8, !dbg !63
  call void @NOALIAS(ptr noundef %26, ptr noundef @a) #2, !dbg !64
  %27 = load i32, ptr %3, align 4, !dbg !65
  ret i32 %27, !dbg !65
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!10, !11, !12, !13, !14, !15, !16}
!llvm.ident = !{!17}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/reassigned_local.c", directory: ".", checksumkind: CSK_MD5, checksum: "8b17b4ebc71c576d924d77c5a5e1b877")
!4 = !{!0, !5, !8}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!10 = !{i32 7, !"Dwarf Version", i32 5}
!11 = !{i32 2, !"Debug Info Version", i32 3}
!12 = !{i32 1, !"wchar_size", i32 4}
!13 = !{i32 8, !"PIC Level", i32 2}
!14 = !{i32 7, !"PIE Level", i32 2}
!15 = !{i32 7, !"uwtable", i32 2}
!16 = !{i32 7, !"frame-pointer", i32 2}
!17 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!18 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 6, type: !19, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!19 = !DISubroutineType(types: !20)
!20 = !{!7, !7, !21}
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !22, size: 64)
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !23, size: 64)
!23 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!24 = !{}
!25 = !DILocalVariable(name: "argc", arg: 1, scope: !18, file: !3, line: 6, type: !7)
!26 = !DILocation(line: 6, column: 14, scope: !18)
!27 = !DILocalVariable(name: "argv", arg: 2, scope: !18, file: !3, line: 6, type: !21)
!28 = !DILocation(line: 6, column: 27, scope: !18)
!29 = !DILocalVariable(name: "p", scope: !18, file: !3, line: 7, type: !30)
!30 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!31 = !DILocation(line: 7, column: 8, scope: !18)
!32 = !DILocation(line: 8, column: 12, scope: !18)
!33 = !DILocation(line: 8, column: 3, scope: !18)
!34 = !DILocation(line: 9, column: 11, scope: !18)
!35 = !DILocation(line: 9, column: 3, scope: !18)
!36 = !DILocation(line: 10, column: 5, scope: !18)
!37 = !DILocation(line: 11, column: 11, scope: !18)
!38 = !DILocation(line: 11, column: 3, scope: !18)
!39 = !DILocalVariable(name: "i", scope: !40, file: !3, line: 12, type: !7)
!40 = distinct !DILexicalBlock(scope: !18, file: !3, line: 12, column: 3)
!41 = !DILocation(line: 12, column: 12, scope: !40)
!42 = !DILocation(line: 12, column: 8, scope: !40)
!43 = !DILocation(line: 12, column: 19, scope: !44)
!44 = distinct !DILexicalBlock(scope: !40, file: !3, line: 12, column: 3)
!45 = !DILocation(line: 12, column: 23, scope: !44)
!46 = !DILocation(line: 12, column: 28, scope: !44)
!47 = !DILocation(line: 12, column: 21, scope: !44)
!48 = !DILocation(line: 12, column: 3, scope: !40)
!49 = !DILocation(line: 13, column: 9, scope: !50)
!50 = distinct !DILexicalBlock(scope: !51, file: !3, line: 13, column: 9)
!51 = distinct !DILexicalBlock(scope: !44, file: !3, line: 12, column: 38)
!52 = !DILocation(line: 13, column: 11, scope: !50)
!53 = !DILocation(line: 13, column: 9, scope: !51)
!54 = !DILocation(line: 13, column: 26, scope: !50)
!55 = !DILocation(line: 13, column: 17, scope: !50)
!56 = !DILocation(line: 14, column: 7, scope: !51)
!57 = !DILocation(line: 15, column: 3, scope: !51)
!58 = !DILocation(line: 12, column: 34, scope: !44)
!59 = !DILocation(line: 12, column: 3, scope: !44)
!60 = distinct !{!60, !48, !61, !62}
!61 = !DILocation(line: 15, column: 3, scope: !40)
!62 = !{!"llvm.loop.mustprogress"}
!63 = !DILocation(line: 16, column: 11, scope: !18)
!64 = !DILocation(line: 16, column: 3, scope: !18)
!65 = !DILocation(line: 17, column: 1, scope: !18)

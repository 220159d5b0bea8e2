; ModuleID = 'testdata/cases/flow/weak_update.c'
source_filename = "testdata/cases/flow/weak_update.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@c = dso_local global i32 0, align 4, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !5
@left = dso_local global ptr null, align 8, !dbg !10
@right = dso_local global ptr null, align 8, !dbg !13
@b = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @maybe(ptr noundef %0, i32 noundef %1) #0 !dbg !23 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !28, !DIExpression(), !29)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !30, !DIExpression(), !31)
  %5 = load i32, ptr %4, align 4, !dbg !32
  %6 = icmp ne i32 %5, 0, !dbg !32
  br i1 %6, label %7, label %9, !dbg !34

7:                                                ; preds = %2
  %8 = load ptr, ptr %3, align 8, !dbg !35
  store ptr @c, ptr %8, align 8, !dbg !36
  br label %9, !dbg !37

9:                                                ; preds = %7, %2
  ret void, !dbg !38
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !39 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !45, !DIExpression(), !46)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !47, !DIExpression(), !48)
  store ptr @a, ptr @left, align 8, !dbg !49
  store ptr @a, ptr @right, align 8, !dbg !50
  %5 = load i32, ptr %3, align 4, !dbg !51
  %6 = icmp sgt i32 %5, 5, !dbg !52
  %7 = zext i1 %6 to i64, !dbg !51
  %8 = select i1 %6, ptr @left, ptr @right, !dbg !51
  store ptr @b, ptr %8, align 8, !dbg !53
  %9 = load ptr, ptr @left, align 8, !dbg !54
  call void @MAYALIAS(ptr noundef %9, ptr noundef @a) #2, !dbg !55
  %10 = load ptr, ptr @right, align 8, !dbg !56
  call void @MAYALIAS(ptr noundef %10, ptr noundef @b) #2, !dbg !57
  %11 = load ptr, ptr @right, align 8, !dbg !58
  call void @NOALIAS(ptr noundef %11, ptr noundef @c) #2, !dbg !59
  %12 = load i32, ptr %3, align 4, !dbg !60
  %13 = icmp sgt i32 %12, 5, !dbg !61
  %14 = zext i1 %13 to i32, !dbg !61
  call void @maybe(ptr noundef @right, i32 noundef %14), !dbg !62
  %15 = load ptr, ptr @right, align 8, !dbg !63
  call void @MAYALIAS(ptr noundef %15, ptr noundef @b) #2, !dbg !64
  ret i32 0, !dbg !65
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!15, !16, !17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/weak_update.c", directory: ".", checksumkind: CSK_MD5, checksum: "95bc4939f98951256a1ef2263a7feed0")
!4 = !{!5, !8, !0, !10, !13}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "left", scope: !2, file: !3, line: 5, type: !12, isLocal: false, isDefinition: true)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "right", scope: !2, file: !3, line: 5, type: !12, isLocal: false, isDefinition: true)
!15 = !{i32 7, !"Dwarf Version", i32 5}
!16 = !{i32 2, !"Debug Info Version", i32 3}
!17 = !{i32 1, !"wchar_size", i32 4}
!18 = !{i32 8, !"PIC Level", i32 2}
!19 = !{i32 7, !"PIE Level", i32 2}
!20 = !{i32 7, !"uwtable", i32 2}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!23 = distinct !DISubprogram(name: "maybe", scope: !3, file: !3, line: 7, type: !24, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !27)
!24 = !DISubroutineType(types: !25)
!25 = !{null, !26, !7}
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!27 = !{}
!28 = !DILocalVariable(name: "where", arg: 1, scope: !23, file: !3, line: 7, type: !26)
!29 = !DILocation(line: 7, column: 23, scope: !23)
!30 = !DILocalVariable(name: "yes", arg: 2, scope: !23, file: !3, line: 7, type: !7)
!31 = !DILocation(line: 7, column: 34, scope: !23)
!32 = !DILocation(line: 7, column: 45, scope: !33)
!33 = distinct !DILexicalBlock(scope: !23, file: !3, line: 7, column: 45)
!34 = !DILocation(line: 7, column: 45, scope: !23)
!35 = !DILocation(line: 7, column: 51, scope: !33)
!36 = !DILocation(line: 7, column: 57, scope: !33)
!37 = !DILocation(line: 7, column: 50, scope: !33)
!38 = !DILocation(line: 7, column: 63, scope: !23)
!39 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 9, type: !40, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !27)
!40 = !DISubroutineType(types: !41)
!41 = !{!7, !7, !42}
!42 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !43, size: 64)
!43 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !44, size: 64)
!44 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!45 = !DILocalVariable(name: "argc", arg: 1, scope: !39, file: !3, line: 9, type: !7)
!46 = !DILocation(line: 9, column: 14, scope: !39)
!47 = !DILocalVariable(name: "argv", arg: 2, scope: !39, file: !3, line: 9, type: !42)
!48 = !DILocation(line: 9, column: 27, scope: !39)
!49 = !DILocation(line: 10, column: 8, scope: !39)
!50 = !DILocation(line: 10, column: 20, scope: !39)
!51 = !DILocation(line: 11, column: 5, scope: !39)
!52 = !DILocation(line: 11, column: 10, scope: !39)
!53 = !DILocation(line: 11, column: 32, scope: !39)
!54 = !DILocation(line: 12, column: 12, scope: !39)
!55 = !DILocation(line: 12, column: 3, scope: !39)
!56 = !DILocation(line: 13, column: 12, scope: !39)
!57 = !DILocation(line: 13, column: 3, scope: !39)
!58 = !DILocation(line: 14, column: 11, scope: !39)
!59 = !DILocation(line: 14, column: 3, scope: !39)
!60 = !DILocation(line: 15, column: 17, scope: !39)
!61 = !DILocation(line: 15, column: 22, scope: !39)
!62 = !DILocation(line: 15, column: 3, scope: !39)
!63 = !DILocation(line: 16, column: 12, scope: !39)
!64 = !DILocation(line: 16, column: 3, scope: !39)
!65 = !DILocation(line: 17, column: 1, scope: !39)

; ModuleID = 'testdata/cases/flow/partial_overwrite.c'
source_filename = "testdata/cases/flow/partial_overwrite.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%union.anon = type { [2 x ptr] }
%struct.anon = type { ptr, ptr }

@b = dso_local global i32 0, align 4, !dbg !0
@from = dso_local global ptr null, align 8, !dbg !11
@a = dso_local global i32 0, align 4, !dbg !8
@to = dso_local global ptr null, align 8, !dbg !14
@pair = dso_local global %union.anon zeroinitializer, align 8, !dbg !16

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @copy(ptr noundef %0, ptr noundef %1, i64 noundef %2) #0 !dbg !37 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca i64, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !46, !DIExpression(), !47)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !48, !DIExpression(), !49)
  store i64 %2, ptr %6, align 8
    #dbg_declare(ptr %6, !50, !DIExpression(), !51)
  br label %7, !dbg !52

7:                                                ; preds = %11, %3
  %8 = load i64, ptr %6, align 8, !dbg !53
  %9 = add i64 %8, -1, !dbg !53
  store i64 %9, ptr %6, align 8, !dbg !53
  %10 = icmp ne i64 %8, 0, !dbg !52
  br i1 %10, label %11, label %17, !dbg !52

11:                                               ; preds = %7
  %12 = load ptr, ptr %5, align 8, !dbg !54
  %13 = getelementptr inbounds i8, ptr %12, i32 1, !dbg !54
  store ptr %13, ptr %5, align 8, !dbg !54
  %14 = load i8, ptr %12, align 1, !dbg !55
  %15 = load ptr, ptr %4, align 8, !dbg !56
  %16 = getelementptr inbounds i8, ptr %15, i32 1, !dbg !56
  store ptr %16, ptr %4, align 8, !dbg !56
  store i8 %14, ptr %15, align 1, !dbg !57
  br label %7, !dbg !52, !llvm.loop !58

17:                                               ; preds = %7
  ret void, !dbg !60
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !61 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !65, !DIExpression(), !66)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !67, !DIExpression(), !68)
  store ptr @b, ptr @from, align 8, !dbg !69
  store ptr @a, ptr @to, align 8, !dbg !70
  call void @copy(ptr noundef @to, ptr noundef @from, i64 noundef 8), !dbg !71
  %5 = load ptr, ptr @to, align 8, !dbg !72
  call void @MAYALIAS(ptr noundef %5, ptr noundef @b) #2, !dbg !73
  %6 = load i32, ptr %3, align 4, !dbg !74
  %7 = sext i32 %6 to i64, !dbg !75
  %8 = getelementptr inbounds [2 x ptr], ptr @pair, i64 0, i64 %7, !dbg !75
  store ptr @a, ptr %8, align 8, !dbg !76
  store ptr @b, ptr @pair, align 8, !dbg !77
  %9 = load ptr, ptr getelementptr inbounds (%struct.anon, ptr @pair, i32 0, i32 1), align 8, !dbg !78
  call void @MAYALIAS(ptr noundef %9, ptr noundef @a) #2, !dbg !79
  %10 = load ptr, ptr @pair, align 8, !dbg !80
  call void @NOALIAS(ptr noundef %10, ptr noundef @a) #2, !dbg !81
  ret i32 0, !dbg !82
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!29, !30, !31, !32, !33, !34, !35}
!llvm.ident = !{!36}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !7, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/partial_overwrite.c", directory: ".", checksumkind: CSK_MD5, checksum: "e58298f04084a3bd95c08009f416beba")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!7 = !{!8, !0, !11, !14, !16}
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !10, isLocal: false, isDefinition: true)
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "from", scope: !2, file: !3, line: 5, type: !13, isLocal: false, isDefinition: true)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "to", scope: !2, file: !3, line: 5, type: !13, isLocal: false, isDefinition: true)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "pair", scope: !2, file: !3, line: 6, type: !18, isLocal: false, isDefinition: true)
!18 = distinct !DICompositeType(tag: DW_TAG_union_type, file: !3, line: 6, size: 128, elements: !19)
!19 = !{!20, !24}
!20 = !DIDerivedType(tag: DW_TAG_member, name: "pointers", scope: !18, file: !3, line: 6, baseType: !21, size: 128)
!21 = !DICompositeType(tag: DW_TAG_array_type, baseType: !13, size: 128, elements: !22)
!22 = !{!23}
!23 = !DISubrange(count: 2)
!24 = !DIDerivedType(tag: DW_TAG_member, scope: !18, file: !3, line: 6, baseType: !25, size: 128)
!25 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !18, file: !3, line: 6, size: 128, elements: !26)
!26 = !{!27, !28}
!27 = !DIDerivedType(tag: DW_TAG_member, name: "low", scope: !25, file: !3, line: 6, baseType: !13, size: 64)
!28 = !DIDerivedType(tag: DW_TAG_member, name: "high", scope: !25, file: !3, line: 6, baseType: !13, size: 64, offset: 64)
!29 = !{i32 7, !"Dwarf Version", i32 5}
!30 = !{i32 2, !"Debug Info Version", i32 3}
!31 = !{i32 1, !"wchar_size", i32 4}
!32 = !{i32 8, !"PIC Level", i32 2}
!33 = !{i32 7, !"PIE Level", i32 2}
!34 = !{i32 7, !"uwtable", i32 2}
!35 = !{i32 7, !"frame-pointer", i32 2}
!36 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!37 = distinct !DISubprogram(name: "copy", scope: !3, file: !3, line: 8, type: !38, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !45)
!38 = !DISubroutineType(types: !39)
!39 = !{null, !5, !40, !42}
!40 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !41, size: 64)
!41 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !6)
!42 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !43, line: 18, baseType: !44)
!43 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!44 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!45 = !{}
!46 = !DILocalVariable(name: "to", arg: 1, scope: !37, file: !3, line: 8, type: !5)
!47 = !DILocation(line: 8, column: 22, scope: !37)
!48 = !DILocalVariable(name: "from", arg: 2, scope: !37, file: !3, line: 8, type: !40)
!49 = !DILocation(line: 8, column: 38, scope: !37)
!50 = !DILocalVariable(name: "n", arg: 3, scope: !37, file: !3, line: 8, type: !42)
!51 = !DILocation(line: 8, column: 51, scope: !37)
!52 = !DILocation(line: 8, column: 56, scope: !37)
!53 = !DILocation(line: 8, column: 64, scope: !37)
!54 = !DILocation(line: 8, column: 81, scope: !37)
!55 = !DILocation(line: 8, column: 76, scope: !37)
!56 = !DILocation(line: 8, column: 71, scope: !37)
!57 = !DILocation(line: 8, column: 74, scope: !37)
!58 = distinct !{!58, !52, !54, !59}
!59 = !{!"llvm.loop.mustprogress"}
!60 = !DILocation(line: 8, column: 85, scope: !37)
!61 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !62, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !45)
!62 = !DISubroutineType(types: !63)
!63 = !{!10, !10, !64}
!64 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !5, size: 64)
!65 = !DILocalVariable(name: "argc", arg: 1, scope: !61, file: !3, line: 10, type: !10)
!66 = !DILocation(line: 10, column: 14, scope: !61)
!67 = !DILocalVariable(name: "argv", arg: 2, scope: !61, file: !3, line: 10, type: !64)
!68 = !DILocation(line: 10, column: 27, scope: !61)
!69 = !DILocation(line: 11, column: 8, scope: !61)
!70 = !DILocation(line: 12, column: 6, scope: !61)
!71 = !DILocation(line: 13, column: 3, scope: !61)
!72 = !DILocation(line: 14, column: 12, scope: !61)
!73 = !DILocation(line: 14, column: 3, scope: !61)
!74 = !DILocation(line: 15, column: 17, scope: !61)
!75 = !DILocation(line: 15, column: 3, scope: !61)
!76 = !DILocation(line: 15, column: 23, scope: !61)
!77 = !DILocation(line: 16, column: 12, scope: !61)
!78 = !DILocation(line: 17, column: 17, scope: !61)
!79 = !DILocation(line: 17, column: 3, scope: !61)
!80 = !DILocation(line: 18, column: 16, scope: !61)
!81 = !DILocation(line: 18, column: 3, scope: !61)
!82 = !DILocation(line: 19, column: 1, scope: !61)

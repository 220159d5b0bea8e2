; ModuleID = 'testdata/cases/base/pointer_pieces.c'
source_filename = "testdata/cases/base/pointer_pieces.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@bytes = dso_local global [8 x i8] zeroinitializer, align 1, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !12
@other = dso_local global i32 0, align 4, !dbg !17
@b = dso_local global i32 0, align 4, !dbg !15

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @encode(ptr noundef %0) #0 !dbg !31 {
  %2 = alloca ptr, align 8
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !35, !DIExpression(), !36)
    #dbg_declare(ptr %3, !37, !DIExpression(), !38)
  %5 = load ptr, ptr %2, align 8, !dbg !39
  %6 = ptrtoint ptr %5 to i64, !dbg !40
  store i64 %6, ptr %3, align 8, !dbg !38
    #dbg_declare(ptr %4, !41, !DIExpression(), !45)
  store i64 0, ptr %4, align 8, !dbg !45
  br label %7, !dbg !46

7:                                                ; preds = %16, %1
  %8 = load i64, ptr %4, align 8, !dbg !47
  %9 = icmp ult i64 %8, 8, !dbg !49
  br i1 %9, label %10, label %21, !dbg !50

10:                                               ; preds = %7
  %11 = load i64, ptr %3, align 8, !dbg !51
  %12 = and i64 %11, 255, !dbg !52
  %13 = trunc i64 %12 to i8, !dbg !51
  %14 = load i64, ptr %4, align 8, !dbg !53
  %15 = getelementptr inbounds [8 x i8], ptr @bytes, i64 0, i64 %14, !dbg !54
  store i8 %13, ptr %15, align 1, !dbg !55
  br label %16, !dbg !54

16:                                               ; preds = %10
  %17 = load i64, ptr %4, align 8, !dbg !56
  %18 = add i64 %17, 1, !dbg !56
  store i64 %18, ptr %4, align 8, !dbg !56
  %19 = load i64, ptr %3, align 8, !dbg !57
  %20 = lshr i64 %19, 8, !dbg !57
  store i64 %20, ptr %3, align 8, !dbg !57
  br label %7, !dbg !58, !llvm.loop !59

21:                                               ; preds = %7
  ret void, !dbg !62
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @decode() #0 !dbg !63 {
  %1 = alloca i64, align 8
  %2 = alloca i64, align 8
    #dbg_declare(ptr %1, !66, !DIExpression(), !67)
  store i64 0, ptr %1, align 8, !dbg !67
    #dbg_declare(ptr %2, !68, !DIExpression(), !70)
  store i64 8, ptr %2, align 8, !dbg !70
  br label %3, !dbg !71

3:                                                ; preds = %7, %0
  %4 = load i64, ptr %2, align 8, !dbg !72
  %5 = add i64 %4, -1, !dbg !72
  store i64 %5, ptr %2, align 8, !dbg !72
  %6 = icmp ugt i64 %4, 0, !dbg !74
  br i1 %6, label %7, label %15, !dbg !75

7:                                                ; preds = %3
  %8 = load i64, ptr %1, align 8, !dbg !76
  %9 = mul i64 %8, 256, !dbg !77
  %10 = load i64, ptr %2, align 8, !dbg !78
  %11 = getelementptr inbounds [8 x i8], ptr @bytes, i64 0, i64 %10, !dbg !79
  %12 = load i8, ptr %11, align 1, !dbg !79
  %13 = zext i8 %12 to i64, !dbg !79
  %14 = add i64 %9, %13, !dbg !80
  store i64 %14, ptr %1, align 8, !dbg !81
  br label %3, !dbg !82, !llvm.loop !83

15:                                               ; preds = %3
  %16 = load i64, ptr %1, align 8, !dbg !85
  %17 = inttoptr i64 %16 to ptr, !dbg !86
  ret ptr %17, !dbg !87
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @swap(ptr noundef %0, ptr noundef %1, i64 noundef %2) #0 !dbg !88 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca i64, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !91, !DIExpression(), !92)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !93, !DIExpression(), !94)
  store i64 %2, ptr %6, align 8
    #dbg_declare(ptr %6, !95, !DIExpression(), !96)
  br label %7, !dbg !97

7:                                                ; preds = %11, %3
  %8 = load i64, ptr %6, align 8, !dbg !98
  %9 = add i64 %8, -1, !dbg !98
  store i64 %9, ptr %6, align 8, !dbg !98
  %10 = icmp ne i64 %8, 0, !dbg !97
  br i1 %10, label %11, label %38, !dbg !97

11:                                               ; preds = %7
  %12 = load ptr, ptr %5, align 8, !dbg !99
  %13 = load i8, ptr %12, align 1, !dbg !101
  %14 = sext i8 %13 to i32, !dbg !101
  %15 = load ptr, ptr %4, align 8, !dbg !102
  %16 = load i8, ptr %15, align 1, !dbg !103
  %17 = sext i8 %16 to i32, !dbg !103
  %18 = xor i32 %17, %14, !dbg !103
  %19 = trunc i32 %18 to i8, !dbg !103
  store i8 %19, ptr %15, align 1, !dbg !103
  %20 = load ptr, ptr %4, align 8, !dbg !104
  %21 = load i8, ptr %20, align 1, !dbg !105
  %22 = sext i8 %21 to i32, !dbg !105
  %23 = load ptr, ptr %5, align 8, !dbg !106
  %24 = load i8, ptr %23, align 1, !dbg !107
  %25 = sext i8 %24 to i32, !dbg !107
  %26 = xor i32 %25, %22, !dbg !107
  %27 = trunc i32 %26 to i8, !dbg !107
  store i8 %27, ptr %23, align 1, !dbg !107
  %28 = load ptr, ptr %5, align 8, !dbg !108
  %29 = getelementptr inbounds i8, ptr %28, i32 1, !dbg !108
  store ptr %29, ptr %5, align 8, !dbg !108
  %30 = load i8, ptr %28, align 1, !dbg !109
  %31 = sext i8 %30 to i32, !dbg !109
  %32 = load ptr, ptr %4, align 8, !dbg !110
  %33 = getelementptr inbounds i8, ptr %32, i32 1, !dbg !110
  store ptr %33, ptr %4, align 8, !dbg !110
  %34 = load i8, ptr %32, align 1, !dbg !111
  %35 = sext i8 %34 to i32, !dbg !111
  %36 = xor i32 %35, %31, !dbg !111
  %37 = trunc i32 %36 to i8, !dbg !111
  store i8 %37, ptr %32, align 1, !dbg !111
  br label %7, !dbg !97, !llvm.loop !112

38:                                               ; preds = %7
  ret void, !dbg !114
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !115 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  call void @encode(ptr noundef @a), !dbg !118
  %3 = call ptr @decode(), !dbg !119
  call void @MAYALIAS(ptr noundef %3, ptr noundef @a) #2, !dbg !120
  %4 = call ptr @decode(), !dbg !121
  call void @NOALIAS(ptr noundef %4, ptr noundef @other) #2, !dbg !122
    #dbg_declare(ptr %1, !123, !DIExpression(), !125)
  store ptr @a, ptr %1, align 8, !dbg !125
    #dbg_declare(ptr %2, !126, !DIExpression(), !127)
  store ptr @b, ptr %2, align 8, !dbg !127
  call void @swap(ptr noundef %1, ptr noundef %2, i64 noundef 8), !dbg !128
  %5 = load ptr, ptr %1, align 8, !dbg !129
  call void @MAYALIAS(ptr noundef %5, ptr noundef @b) #2, !dbg !130
  ret i32 0, !dbg !131
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!23, !24, !25, !26, !27, !28, !29}
!llvm.ident = !{!30}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "bytes", scope: !2, file: !3, line: 5, type: !19, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !11, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/pointer_pieces.c", directory: ".", checksumkind: CSK_MD5, checksum: "aa10094163f292f7e23f97f4ce299e6b")
!4 = !{!5, !8, !9}
!5 = !DIDerivedType(tag: DW_TAG_typedef, name: "uintptr_t", file: !6, line: 90, baseType: !7)
!6 = !DIFile(filename: "/usr/include/stdint.h", directory: "", checksumkind: CSK_MD5, checksum: "a48e64edacc5b19f56c99745232c963c")
!7 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!11 = !{!12, !15, !17, !0}
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !14, isLocal: false, isDefinition: true)
!14 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !14, isLocal: false, isDefinition: true)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 4, type: !14, isLocal: false, isDefinition: true)
!19 = !DICompositeType(tag: DW_TAG_array_type, baseType: !20, size: 64, elements: !21)
!20 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!21 = !{!22}
!22 = !DISubrange(count: 8)
!23 = !{i32 7, !"Dwarf Version", i32 5}
!24 = !{i32 2, !"Debug Info Version", i32 3}
!25 = !{i32 1, !"wchar_size", i32 4}
!26 = !{i32 8, !"PIC Level", i32 2}
!27 = !{i32 7, !"PIE Level", i32 2}
!28 = !{i32 7, !"uwtable", i32 2}
!29 = !{i32 7, !"frame-pointer", i32 2}
!30 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!31 = distinct !DISubprogram(name: "encode", scope: !3, file: !3, line: 7, type: !32, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !34)
!32 = !DISubroutineType(types: !33)
!33 = !{null, !8}
!34 = !{}
!35 = !DILocalVariable(name: "p", arg: 1, scope: !31, file: !3, line: 7, type: !8)
!36 = !DILocation(line: 7, column: 24, scope: !31)
!37 = !DILocalVariable(name: "v", scope: !31, file: !3, line: 8, type: !5)
!38 = !DILocation(line: 8, column: 13, scope: !31)
!39 = !DILocation(line: 8, column: 28, scope: !31)
!40 = !DILocation(line: 8, column: 17, scope: !31)
!41 = !DILocalVariable(name: "i", scope: !42, file: !3, line: 9, type: !43)
!42 = distinct !DILexicalBlock(scope: !31, file: !3, line: 9, column: 3)
!43 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !44, line: 18, baseType: !7)
!44 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!45 = !DILocation(line: 9, column: 15, scope: !42)
!46 = !DILocation(line: 9, column: 8, scope: !42)
!47 = !DILocation(line: 9, column: 22, scope: !48)
!48 = distinct !DILexicalBlock(scope: !42, file: !3, line: 9, column: 3)
!49 = !DILocation(line: 9, column: 24, scope: !48)
!50 = !DILocation(line: 9, column: 3, scope: !42)
!51 = !DILocation(line: 9, column: 65, scope: !48)
!52 = !DILocation(line: 9, column: 67, scope: !48)
!53 = !DILocation(line: 9, column: 60, scope: !48)
!54 = !DILocation(line: 9, column: 54, scope: !48)
!55 = !DILocation(line: 9, column: 63, scope: !48)
!56 = !DILocation(line: 9, column: 41, scope: !48)
!57 = !DILocation(line: 9, column: 47, scope: !48)
!58 = !DILocation(line: 9, column: 3, scope: !48)
!59 = distinct !{!59, !50, !60, !61}
!60 = !DILocation(line: 9, column: 69, scope: !42)
!61 = !{!"llvm.loop.mustprogress"}
!62 = !DILocation(line: 10, column: 1, scope: !31)
!63 = distinct !DISubprogram(name: "decode", scope: !3, file: !3, line: 11, type: !64, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !34)
!64 = !DISubroutineType(types: !65)
!65 = !{!8}
!66 = !DILocalVariable(name: "v", scope: !63, file: !3, line: 12, type: !5)
!67 = !DILocation(line: 12, column: 13, scope: !63)
!68 = !DILocalVariable(name: "i", scope: !69, file: !3, line: 13, type: !43)
!69 = distinct !DILexicalBlock(scope: !63, file: !3, line: 13, column: 3)
!70 = !DILocation(line: 13, column: 15, scope: !69)
!71 = !DILocation(line: 13, column: 8, scope: !69)
!72 = !DILocation(line: 13, column: 34, scope: !73)
!73 = distinct !DILexicalBlock(scope: !69, file: !3, line: 13, column: 3)
!74 = !DILocation(line: 13, column: 37, scope: !73)
!75 = !DILocation(line: 13, column: 3, scope: !69)
!76 = !DILocation(line: 13, column: 47, scope: !73)
!77 = !DILocation(line: 13, column: 49, scope: !73)
!78 = !DILocation(line: 13, column: 63, scope: !73)
!79 = !DILocation(line: 13, column: 57, scope: !73)
!80 = !DILocation(line: 13, column: 55, scope: !73)
!81 = !DILocation(line: 13, column: 45, scope: !73)
!82 = !DILocation(line: 13, column: 3, scope: !73)
!83 = distinct !{!83, !75, !84, !61}
!84 = !DILocation(line: 13, column: 64, scope: !69)
!85 = !DILocation(line: 14, column: 18, scope: !63)
!86 = !DILocation(line: 14, column: 10, scope: !63)
!87 = !DILocation(line: 14, column: 3, scope: !63)
!88 = distinct !DISubprogram(name: "swap", scope: !3, file: !3, line: 16, type: !89, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !34)
!89 = !DISubroutineType(types: !90)
!90 = !{null, !9, !9, !43}
!91 = !DILocalVariable(name: "x", arg: 1, scope: !88, file: !3, line: 16, type: !9)
!92 = !DILocation(line: 16, column: 22, scope: !88)
!93 = !DILocalVariable(name: "y", arg: 2, scope: !88, file: !3, line: 16, type: !9)
!94 = !DILocation(line: 16, column: 31, scope: !88)
!95 = !DILocalVariable(name: "n", arg: 3, scope: !88, file: !3, line: 16, type: !43)
!96 = !DILocation(line: 16, column: 41, scope: !88)
!97 = !DILocation(line: 17, column: 3, scope: !88)
!98 = !DILocation(line: 17, column: 11, scope: !88)
!99 = !DILocation(line: 17, column: 24, scope: !100)
!100 = distinct !DILexicalBlock(scope: !88, file: !3, line: 17, column: 15)
!101 = !DILocation(line: 17, column: 23, scope: !100)
!102 = !DILocation(line: 17, column: 18, scope: !100)
!103 = !DILocation(line: 17, column: 20, scope: !100)
!104 = !DILocation(line: 17, column: 34, scope: !100)
!105 = !DILocation(line: 17, column: 33, scope: !100)
!106 = !DILocation(line: 17, column: 28, scope: !100)
!107 = !DILocation(line: 17, column: 30, scope: !100)
!108 = !DILocation(line: 17, column: 47, scope: !100)
!109 = !DILocation(line: 17, column: 45, scope: !100)
!110 = !DILocation(line: 17, column: 39, scope: !100)
!111 = !DILocation(line: 17, column: 42, scope: !100)
!112 = distinct !{!112, !97, !113, !61}
!113 = !DILocation(line: 17, column: 51, scope: !88)
!114 = !DILocation(line: 18, column: 1, scope: !88)
!115 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 20, type: !116, scopeLine: 20, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !34)
!116 = !DISubroutineType(types: !117)
!117 = !{!14}
!118 = !DILocation(line: 21, column: 3, scope: !115)
!119 = !DILocation(line: 22, column: 12, scope: !115)
!120 = !DILocation(line: 22, column: 3, scope: !115)
!121 = !DILocation(line: 23, column: 11, scope: !115)
!122 = !DILocation(line: 23, column: 3, scope: !115)
!123 = !DILocalVariable(name: "p", scope: !115, file: !3, line: 24, type: !124)
!124 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!125 = !DILocation(line: 24, column: 8, scope: !115)
!126 = !DILocalVariable(name: "q", scope: !115, file: !3, line: 24, type: !124)
!127 = !DILocation(line: 24, column: 17, scope: !115)
!128 = !DILocation(line: 25, column: 3, scope: !115)
!129 = !DILocation(line: 26, column: 12, scope: !115)
!130 = !DILocation(line: 26, column: 3, scope: !115)
!131 = !DILocation(line: 27, column: 1, scope: !115)

; ModuleID = 'testdata/cases/types/generic_swap.c'
source_filename = "testdata/cases/types/generic_swap.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pair = type { i32, ptr }
%struct.vector = type { ptr, i64, i64 }

@a = dso_local global i32 0, align 4, !dbg !0
@__const.main.x = private unnamed_addr constant %struct.pair { i32 1, ptr @a }, align 8
@b = dso_local global i32 0, align 4, !dbg !13
@__const.main.y = private unnamed_addr constant %struct.pair { i32 2, ptr @b }, align 8
@__const.main.v = private unnamed_addr constant %struct.vector { ptr null, i64 16, i64 0 }, align 8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @swap(ptr noundef %0, ptr noundef %1, i64 noundef %2) #0 !dbg !23 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca i64, align 8
  %7 = alloca ptr, align 8
  %8 = alloca ptr, align 8
  %9 = alloca i8, align 1
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !31, !DIExpression(), !32)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !33, !DIExpression(), !34)
  store i64 %2, ptr %6, align 8
    #dbg_declare(ptr %6, !35, !DIExpression(), !36)
    #dbg_declare(ptr %7, !37, !DIExpression(), !41)
  %10 = load ptr, ptr %4, align 8, !dbg !42
  store ptr %10, ptr %7, align 8, !dbg !41
    #dbg_declare(ptr %8, !43, !DIExpression(), !44)
  %11 = load ptr, ptr %5, align 8, !dbg !45
  store ptr %11, ptr %8, align 8, !dbg !44
  br label %12, !dbg !46

12:                                               ; preds = %24, %3
  %13 = load i64, ptr %6, align 8, !dbg !47
  %14 = add i64 %13, -1, !dbg !47
  store i64 %14, ptr %6, align 8, !dbg !47
  %15 = icmp ne i64 %13, 0, !dbg !49
  br i1 %15, label %16, label %29, !dbg !49

16:                                               ; preds = %12
    #dbg_declare(ptr %9, !50, !DIExpression(), !52)
  %17 = load ptr, ptr %7, align 8, !dbg !53
  %18 = load i8, ptr %17, align 1, !dbg !54
  store i8 %18, ptr %9, align 1, !dbg !52
  %19 = load ptr, ptr %8, align 8, !dbg !55
  %20 = load i8, ptr %19, align 1, !dbg !56
  %21 = load ptr, ptr %7, align 8, !dbg !57
  store i8 %20, ptr %21, align 1, !dbg !58
  %22 = load i8, ptr %9, align 1, !dbg !59
  %23 = load ptr, ptr %8, align 8, !dbg !60
  store i8 %22, ptr %23, align 1, !dbg !61
  br label %24, !dbg !62

24:                                               ; preds = %16
  %25 = load ptr, ptr %7, align 8, !dbg !63
  %26 = getelementptr inbounds i8, ptr %25, i32 1, !dbg !63
  store ptr %26, ptr %7, align 8, !dbg !63
  %27 = load ptr, ptr %8, align 8, !dbg !64
  %28 = getelementptr inbounds i8, ptr %27, i32 1, !dbg !64
  store ptr %28, ptr %8, align 8, !dbg !64
  br label %12, !dbg !65, !llvm.loop !66

29:                                               ; preds = %12
  ret void, !dbg !69
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @add(ptr noundef %0, ptr noundef %1) #0 !dbg !70 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !81, !DIExpression(), !82)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !83, !DIExpression(), !84)
  %5 = load ptr, ptr %3, align 8, !dbg !85
  %6 = getelementptr inbounds %struct.vector, ptr %5, i32 0, i32 0, !dbg !86
  %7 = load ptr, ptr %6, align 8, !dbg !86
  %8 = load ptr, ptr %3, align 8, !dbg !87
  %9 = getelementptr inbounds %struct.vector, ptr %8, i32 0, i32 2, !dbg !88
  %10 = load i64, ptr %9, align 8, !dbg !88
  %11 = add i64 %10, 1, !dbg !89
  %12 = load ptr, ptr %3, align 8, !dbg !90
  %13 = getelementptr inbounds %struct.vector, ptr %12, i32 0, i32 1, !dbg !91
  %14 = load i64, ptr %13, align 8, !dbg !91
  %15 = mul i64 %11, %14, !dbg !92
  %16 = call ptr @realloc(ptr noundef %7, i64 noundef %15) #4, !dbg !93
  %17 = load ptr, ptr %3, align 8, !dbg !94
  %18 = getelementptr inbounds %struct.vector, ptr %17, i32 0, i32 0, !dbg !95
  store ptr %16, ptr %18, align 8, !dbg !96
  %19 = load ptr, ptr %3, align 8, !dbg !97
  %20 = getelementptr inbounds %struct.vector, ptr %19, i32 0, i32 0, !dbg !98
  %21 = load ptr, ptr %20, align 8, !dbg !98
  %22 = load ptr, ptr %3, align 8, !dbg !99
  %23 = getelementptr inbounds %struct.vector, ptr %22, i32 0, i32 2, !dbg !100
  %24 = load i64, ptr %23, align 8, !dbg !101
  %25 = add i64 %24, 1, !dbg !101
  store i64 %25, ptr %23, align 8, !dbg !101
  %26 = load ptr, ptr %3, align 8, !dbg !102
  %27 = getelementptr inbounds %struct.vector, ptr %26, i32 0, i32 1, !dbg !103
  %28 = load i64, ptr %27, align 8, !dbg !103
  %29 = mul i64 %24, %28, !dbg !104
  %30 = getelementptr inbounds i8, ptr %21, i64 %29, !dbg !105
  %31 = load ptr, ptr %4, align 8, !dbg !106
  %32 = load ptr, ptr %3, align 8, !dbg !107
  %33 = getelementptr inbounds %struct.vector, ptr %32, i32 0, i32 1, !dbg !108
  %34 = load i64, ptr %33, align 8, !dbg !108
  call void @llvm.memcpy.p0.p0.i64(ptr align 1 %30, ptr align 1 %31, i64 %34, i1 false), !dbg !109
  ret void, !dbg !110
}

; Function Attrs: nounwind allocsize(1)
declare ptr @realloc(ptr noundef, i64 noundef) #1

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !111 {
  %1 = alloca %struct.pair, align 8
  %2 = alloca %struct.pair, align 8
  %3 = alloca %struct.vector, align 8
    #dbg_declare(ptr %1, !114, !DIExpression(), !115)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %1, ptr align 8 @__const.main.x, i64 16, i1 false), !dbg !115
    #dbg_declare(ptr %2, !116, !DIExpression(), !117)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %2, ptr align 8 @__const.main.y, i64 16, i1 false), !dbg !117
    #dbg_declare(ptr %3, !118, !DIExpression(), !119)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %3, ptr align 8 @__const.main.v, i64 24, i1 false), !dbg !119
  call void @swap(ptr noundef %1, ptr noundef %2, i64 noundef 16), !dbg !120
  %4 = getelementptr inbounds %struct.pair, ptr %1, i32 0, i32 1, !dbg !121
  %5 = load ptr, ptr %4, align 8, !dbg !121
  call void @MAYALIAS(ptr noundef %5, ptr noundef @b) #5, !dbg !122
  call void @add(ptr noundef %3, ptr noundef %1), !dbg !123
  call void @add(ptr noundef %3, ptr noundef %2), !dbg !124
  %6 = getelementptr inbounds %struct.vector, ptr %3, i32 0, i32 0, !dbg !125
  %7 = load ptr, ptr %6, align 8, !dbg !125
  %8 = getelementptr inbounds %struct.pair, ptr %7, i64 1, !dbg !126
  %9 = getelementptr inbounds %struct.pair, ptr %8, i32 0, i32 1, !dbg !127
  %10 = load ptr, ptr %9, align 8, !dbg !127
  call void @MAYALIAS(ptr noundef %10, ptr noundef @a) #5, !dbg !128
  ret i32 0, !dbg !129
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind allocsize(1) }
attributes #5 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!15, !16, !17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 13, type: !9, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !12, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/generic_swap.c", directory: ".", checksumkind: CSK_MD5, checksum: "f4305cdf9847841e6b8e7e3a0c44c00b")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !3, line: 4, size: 128, elements: !7)
!7 = !{!8, !10}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !6, file: !3, line: 4, baseType: !9, size: 32)
!9 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!10 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !6, file: !3, line: 4, baseType: !11, size: 64, offset: 64)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!12 = !{!0, !13}
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 13, type: !9, isLocal: false, isDefinition: true)
!15 = !{i32 7, !"Dwarf Version", i32 5}
!16 = !{i32 2, !"Debug Info Version", i32 3}
!17 = !{i32 1, !"wchar_size", i32 4}
!18 = !{i32 8, !"PIC Level", i32 2}
!19 = !{i32 7, !"PIE Level", i32 2}
!20 = !{i32 7, !"uwtable", i32 2}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!23 = distinct !DISubprogram(name: "swap", scope: !3, file: !3, line: 5, type: !24, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!24 = !DISubroutineType(types: !25)
!25 = !{null, !26, !26, !27}
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!27 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !28, line: 18, baseType: !29)
!28 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!29 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!30 = !{}
!31 = !DILocalVariable(name: "x", arg: 1, scope: !23, file: !3, line: 5, type: !26)
!32 = !DILocation(line: 5, column: 22, scope: !23)
!33 = !DILocalVariable(name: "y", arg: 2, scope: !23, file: !3, line: 5, type: !26)
!34 = !DILocation(line: 5, column: 31, scope: !23)
!35 = !DILocalVariable(name: "n", arg: 3, scope: !23, file: !3, line: 5, type: !27)
!36 = !DILocation(line: 5, column: 41, scope: !23)
!37 = !DILocalVariable(name: "p", scope: !38, file: !3, line: 6, type: !39)
!38 = distinct !DILexicalBlock(scope: !23, file: !3, line: 6, column: 3)
!39 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !40, size: 64)
!40 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!41 = !DILocation(line: 6, column: 14, scope: !38)
!42 = !DILocation(line: 6, column: 18, scope: !38)
!43 = !DILocalVariable(name: "q", scope: !38, file: !3, line: 6, type: !39)
!44 = !DILocation(line: 6, column: 22, scope: !38)
!45 = !DILocation(line: 6, column: 26, scope: !38)
!46 = !DILocation(line: 6, column: 8, scope: !38)
!47 = !DILocation(line: 6, column: 30, scope: !48)
!48 = distinct !DILexicalBlock(scope: !38, file: !3, line: 6, column: 3)
!49 = !DILocation(line: 6, column: 3, scope: !38)
!50 = !DILocalVariable(name: "c", scope: !51, file: !3, line: 6, type: !40)
!51 = distinct !DILexicalBlock(scope: !48, file: !3, line: 6, column: 44)
!52 = !DILocation(line: 6, column: 51, scope: !51)
!53 = !DILocation(line: 6, column: 56, scope: !51)
!54 = !DILocation(line: 6, column: 55, scope: !51)
!55 = !DILocation(line: 6, column: 65, scope: !51)
!56 = !DILocation(line: 6, column: 64, scope: !51)
!57 = !DILocation(line: 6, column: 60, scope: !51)
!58 = !DILocation(line: 6, column: 62, scope: !51)
!59 = !DILocation(line: 6, column: 73, scope: !51)
!60 = !DILocation(line: 6, column: 69, scope: !51)
!61 = !DILocation(line: 6, column: 71, scope: !51)
!62 = !DILocation(line: 6, column: 76, scope: !51)
!63 = !DILocation(line: 6, column: 35, scope: !48)
!64 = !DILocation(line: 6, column: 40, scope: !48)
!65 = !DILocation(line: 6, column: 3, scope: !48)
!66 = distinct !{!66, !49, !67, !68}
!67 = !DILocation(line: 6, column: 76, scope: !38)
!68 = !{!"llvm.loop.mustprogress"}
!69 = !DILocation(line: 7, column: 1, scope: !23)
!70 = distinct !DISubprogram(name: "add", scope: !3, file: !3, line: 9, type: !71, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!71 = !DISubroutineType(types: !72)
!72 = !{null, !73, !79}
!73 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !74, size: 64)
!74 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "vector", file: !3, line: 8, size: 192, elements: !75)
!75 = !{!76, !77, !78}
!76 = !DIDerivedType(tag: DW_TAG_member, name: "bytes", scope: !74, file: !3, line: 8, baseType: !39, size: 64)
!77 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !74, file: !3, line: 8, baseType: !27, size: 64, offset: 64)
!78 = !DIDerivedType(tag: DW_TAG_member, name: "count", scope: !74, file: !3, line: 8, baseType: !27, size: 64, offset: 128)
!79 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !80, size: 64)
!80 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!81 = !DILocalVariable(name: "v", arg: 1, scope: !70, file: !3, line: 9, type: !73)
!82 = !DILocation(line: 9, column: 30, scope: !70)
!83 = !DILocalVariable(name: "item", arg: 2, scope: !70, file: !3, line: 9, type: !79)
!84 = !DILocation(line: 9, column: 45, scope: !70)
!85 = !DILocation(line: 10, column: 22, scope: !70)
!86 = !DILocation(line: 10, column: 25, scope: !70)
!87 = !DILocation(line: 10, column: 33, scope: !70)
!88 = !DILocation(line: 10, column: 36, scope: !70)
!89 = !DILocation(line: 10, column: 42, scope: !70)
!90 = !DILocation(line: 10, column: 49, scope: !70)
!91 = !DILocation(line: 10, column: 52, scope: !70)
!92 = !DILocation(line: 10, column: 47, scope: !70)
!93 = !DILocation(line: 10, column: 14, scope: !70)
!94 = !DILocation(line: 10, column: 3, scope: !70)
!95 = !DILocation(line: 10, column: 6, scope: !70)
!96 = !DILocation(line: 10, column: 12, scope: !70)
!97 = !DILocation(line: 11, column: 10, scope: !70)
!98 = !DILocation(line: 11, column: 13, scope: !70)
!99 = !DILocation(line: 11, column: 21, scope: !70)
!100 = !DILocation(line: 11, column: 24, scope: !70)
!101 = !DILocation(line: 11, column: 29, scope: !70)
!102 = !DILocation(line: 11, column: 34, scope: !70)
!103 = !DILocation(line: 11, column: 37, scope: !70)
!104 = !DILocation(line: 11, column: 32, scope: !70)
!105 = !DILocation(line: 11, column: 19, scope: !70)
!106 = !DILocation(line: 11, column: 43, scope: !70)
!107 = !DILocation(line: 11, column: 49, scope: !70)
!108 = !DILocation(line: 11, column: 52, scope: !70)
!109 = !DILocation(line: 11, column: 3, scope: !70)
!110 = !DILocation(line: 12, column: 1, scope: !70)
!111 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 14, type: !112, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!112 = !DISubroutineType(types: !113)
!113 = !{!9}
!114 = !DILocalVariable(name: "x", scope: !111, file: !3, line: 15, type: !6)
!115 = !DILocation(line: 15, column: 15, scope: !111)
!116 = !DILocalVariable(name: "y", scope: !111, file: !3, line: 15, type: !6)
!117 = !DILocation(line: 15, column: 28, scope: !111)
!118 = !DILocalVariable(name: "v", scope: !111, file: !3, line: 16, type: !74)
!119 = !DILocation(line: 16, column: 17, scope: !111)
!120 = !DILocation(line: 17, column: 3, scope: !111)
!121 = !DILocation(line: 18, column: 14, scope: !111)
!122 = !DILocation(line: 18, column: 3, scope: !111)
!123 = !DILocation(line: 19, column: 3, scope: !111)
!124 = !DILocation(line: 19, column: 16, scope: !111)
!125 = !DILocation(line: 20, column: 30, scope: !111)
!126 = !DILocation(line: 20, column: 12, scope: !111)
!127 = !DILocation(line: 20, column: 40, scope: !111)
!128 = !DILocation(line: 20, column: 3, scope: !111)
!129 = !DILocation(line: 21, column: 1, scope: !111)

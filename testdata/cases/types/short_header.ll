; ModuleID = 'testdata/cases/types/short_header.c'
source_filename = "testdata/cases/types/short_header.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.box = type { ptr, i16, i64, ptr, ptr, [1 x %union.value] }
%union.value = type { ptr }
%struct.stream = type { ptr, ptr }

@boxes = dso_local global ptr null, align 8, !dbg !0
@file = dso_local global i32 0, align 4, !dbg !8
@mode = dso_local global i32 0, align 4, !dbg !11

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @box_new(i64 noundef %0, i32 noundef %1) #0 !dbg !44 {
  %3 = alloca i64, align 8
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  store i64 %0, ptr %3, align 8
    #dbg_declare(ptr %3, !48, !DIExpression(), !49)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !50, !DIExpression(), !51)
    #dbg_declare(ptr %5, !52, !DIExpression(), !53)
  %6 = load i32, ptr %4, align 4, !dbg !54
  %7 = icmp eq i32 %6, 0, !dbg !54
  br i1 %7, label %8, label %9, !dbg !54

8:                                                ; preds = %2
  br label %14, !dbg !54

9:                                                ; preds = %2
  %10 = load i32, ptr %4, align 4, !dbg !54
  %11 = sext i32 %10 to i64, !dbg !54
  %12 = mul i64 %11, 8, !dbg !54
  %13 = add i64 40, %12, !dbg !54
  br label %14, !dbg !54

14:                                               ; preds = %9, %8
  %15 = phi i64 [ 32, %8 ], [ %13, %9 ], !dbg !54
  %16 = load i64, ptr %3, align 8, !dbg !55
  %17 = add i64 %15, %16, !dbg !56
  %18 = call noalias ptr @malloc(i64 noundef %17) #3, !dbg !57
  store ptr %18, ptr %5, align 8, !dbg !53
  %19 = load i32, ptr %4, align 4, !dbg !58
  %20 = trunc i32 %19 to i16, !dbg !58
  %21 = load ptr, ptr %5, align 8, !dbg !59
  %22 = getelementptr inbounds %struct.box, ptr %21, i32 0, i32 1, !dbg !60
  store i16 %20, ptr %22, align 8, !dbg !61
  %23 = load i64, ptr %3, align 8, !dbg !62
  %24 = load ptr, ptr %5, align 8, !dbg !63
  %25 = getelementptr inbounds %struct.box, ptr %24, i32 0, i32 2, !dbg !64
  store i64 %23, ptr %25, align 8, !dbg !65
  %26 = load ptr, ptr @boxes, align 8, !dbg !66
  %27 = load ptr, ptr %5, align 8, !dbg !67
  %28 = getelementptr inbounds %struct.box, ptr %27, i32 0, i32 0, !dbg !68
  store ptr %26, ptr %28, align 8, !dbg !69
  %29 = load ptr, ptr %5, align 8, !dbg !70
  store ptr %29, ptr @boxes, align 8, !dbg !71
  %30 = load ptr, ptr %5, align 8, !dbg !72
  %31 = load i32, ptr %4, align 4, !dbg !73
  %32 = icmp eq i32 %31, 0, !dbg !73
  br i1 %32, label %33, label %34, !dbg !73

33:                                               ; preds = %14
  br label %39, !dbg !73

34:                                               ; preds = %14
  %35 = load i32, ptr %4, align 4, !dbg !73
  %36 = sext i32 %35 to i64, !dbg !73
  %37 = mul i64 %36, 8, !dbg !73
  %38 = add i64 40, %37, !dbg !73
  br label %39, !dbg !73

39:                                               ; preds = %34, %33
  %40 = phi i64 [ 32, %33 ], [ %38, %34 ], !dbg !73
  %41 = getelementptr inbounds i8, ptr %30, i64 %40, !dbg !74
  ret ptr %41, !dbg !75
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @box_data(ptr noundef %0) #0 !dbg !76 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !79, !DIExpression(), !80)
  %3 = load ptr, ptr %2, align 8, !dbg !81
  %4 = load ptr, ptr %2, align 8, !dbg !82
  %5 = getelementptr inbounds %struct.box, ptr %4, i32 0, i32 1, !dbg !82
  %6 = load i16, ptr %5, align 8, !dbg !82
  %7 = sext i16 %6 to i32, !dbg !82
  %8 = icmp eq i32 %7, 0, !dbg !82
  br i1 %8, label %9, label %10, !dbg !82

9:                                                ; preds = %1
  br label %17, !dbg !82

10:                                               ; preds = %1
  %11 = load ptr, ptr %2, align 8, !dbg !82
  %12 = getelementptr inbounds %struct.box, ptr %11, i32 0, i32 1, !dbg !82
  %13 = load i16, ptr %12, align 8, !dbg !82
  %14 = sext i16 %13 to i64, !dbg !82
  %15 = mul i64 %14, 8, !dbg !82
  %16 = add i64 40, %15, !dbg !82
  br label %17, !dbg !82

17:                                               ; preds = %10, %9
  %18 = phi i64 [ 32, %9 ], [ %16, %10 ], !dbg !82
  %19 = getelementptr inbounds i8, ptr %3, i64 %18, !dbg !83
  ret ptr %19, !dbg !84
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !85 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !89, !DIExpression(), !90)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !91, !DIExpression(), !92)
    #dbg_declare(ptr %5, !93, !DIExpression(), !99)
  %7 = load i32, ptr %3, align 4, !dbg !100
  %8 = sub nsw i32 %7, 1, !dbg !101
  %9 = call ptr @box_new(i64 noundef 16, i32 noundef %8), !dbg !102
  store ptr %9, ptr %5, align 8, !dbg !99
  %10 = load ptr, ptr %5, align 8, !dbg !103
  %11 = getelementptr inbounds %struct.stream, ptr %10, i32 0, i32 0, !dbg !104
  store ptr @file, ptr %11, align 8, !dbg !105
  %12 = load ptr, ptr %5, align 8, !dbg !106
  %13 = getelementptr inbounds %struct.stream, ptr %12, i32 0, i32 1, !dbg !107
  store ptr @mode, ptr %13, align 8, !dbg !108
    #dbg_declare(ptr %6, !109, !DIExpression(), !110)
  %14 = load ptr, ptr @boxes, align 8, !dbg !111
  %15 = call ptr @box_data(ptr noundef %14), !dbg !112
  store ptr %15, ptr %6, align 8, !dbg !110
  %16 = load ptr, ptr %6, align 8, !dbg !113
  %17 = load ptr, ptr @boxes, align 8, !dbg !114
  %18 = getelementptr inbounds i8, ptr %17, i64 32, !dbg !115
  call void @MAYALIAS(ptr noundef %16, ptr noundef %18) #4, !dbg !116
  %19 = load ptr, ptr %6, align 8, !dbg !117
  %20 = getelementptr inbounds %struct.stream, ptr %19, i32 0, i32 0, !dbg !118
  %21 = load ptr, ptr %20, align 8, !dbg !118
  call void @MAYALIAS(ptr noundef %21, ptr noundef @file) #4, !dbg !119
  %22 = load ptr, ptr %6, align 8, !dbg !120
  %23 = getelementptr inbounds %struct.stream, ptr %22, i32 0, i32 1, !dbg !121
  %24 = load ptr, ptr %23, align 8, !dbg !121
  call void @MAYALIAS(ptr noundef %24, ptr noundef @mode) #4, !dbg !122
  ret i32 0, !dbg !123
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!36, !37, !38, !39, !40, !41, !42}
!llvm.ident = !{!43}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "boxes", scope: !2, file: !3, line: 9, type: !13, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !7, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/short_header.c", directory: ".", checksumkind: CSK_MD5, checksum: "f244fdb2ac7a972419c2bf6fd06a7aed")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!7 = !{!0, !8, !11}
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "file", scope: !2, file: !3, line: 21, type: !10, isLocal: false, isDefinition: true)
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "mode", scope: !2, file: !3, line: 21, type: !10, isLocal: false, isDefinition: true)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "box", file: !3, line: 5, size: 384, elements: !15)
!15 = !{!16, !17, !19, !23, !25, !26}
!16 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !14, file: !3, line: 5, baseType: !13, size: 64)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "values", scope: !14, file: !3, line: 5, baseType: !18, size: 16, offset: 64)
!18 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!19 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !14, file: !3, line: 5, baseType: !20, size: 64, offset: 128)
!20 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !21, line: 18, baseType: !22)
!21 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!22 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!23 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !14, file: !3, line: 5, baseType: !24, size: 64, offset: 192)
!24 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!25 = !DIDerivedType(tag: DW_TAG_member, name: "pending", scope: !14, file: !3, line: 5, baseType: !13, size: 64, offset: 256)
!26 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !14, file: !3, line: 5, baseType: !27, size: 64, offset: 320)
!27 = !DICompositeType(tag: DW_TAG_array_type, baseType: !28, size: 64, elements: !34)
!28 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "value", file: !3, line: 4, size: 64, elements: !29)
!29 = !{!30, !32}
!30 = !DIDerivedType(tag: DW_TAG_member, name: "pointer", scope: !28, file: !3, line: 4, baseType: !31, size: 64)
!31 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!32 = !DIDerivedType(tag: DW_TAG_member, name: "number", scope: !28, file: !3, line: 4, baseType: !33, size: 64)
!33 = !DIBasicType(name: "double", size: 64, encoding: DW_ATE_float)
!34 = !{!35}
!35 = !DISubrange(count: 1)
!36 = !{i32 7, !"Dwarf Version", i32 5}
!37 = !{i32 2, !"Debug Info Version", i32 3}
!38 = !{i32 1, !"wchar_size", i32 4}
!39 = !{i32 8, !"PIC Level", i32 2}
!40 = !{i32 7, !"PIE Level", i32 2}
!41 = !{i32 7, !"uwtable", i32 2}
!42 = !{i32 7, !"frame-pointer", i32 2}
!43 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!44 = distinct !DISubprogram(name: "box_new", scope: !3, file: !3, line: 10, type: !45, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!45 = !DISubroutineType(types: !46)
!46 = !{!31, !20, !10}
!47 = !{}
!48 = !DILocalVariable(name: "size", arg: 1, scope: !44, file: !3, line: 10, type: !20)
!49 = !DILocation(line: 10, column: 27, scope: !44)
!50 = !DILocalVariable(name: "values", arg: 2, scope: !44, file: !3, line: 10, type: !10)
!51 = !DILocation(line: 10, column: 37, scope: !44)
!52 = !DILocalVariable(name: "b", scope: !44, file: !3, line: 11, type: !13)
!53 = !DILocation(line: 11, column: 15, scope: !44)
!54 = !DILocation(line: 11, column: 26, scope: !44)
!55 = !DILocation(line: 11, column: 48, scope: !44)
!56 = !DILocation(line: 11, column: 46, scope: !44)
!57 = !DILocation(line: 11, column: 19, scope: !44)
!58 = !DILocation(line: 12, column: 15, scope: !44)
!59 = !DILocation(line: 12, column: 3, scope: !44)
!60 = !DILocation(line: 12, column: 6, scope: !44)
!61 = !DILocation(line: 12, column: 13, scope: !44)
!62 = !DILocation(line: 13, column: 13, scope: !44)
!63 = !DILocation(line: 13, column: 3, scope: !44)
!64 = !DILocation(line: 13, column: 6, scope: !44)
!65 = !DILocation(line: 13, column: 11, scope: !44)
!66 = !DILocation(line: 14, column: 13, scope: !44)
!67 = !DILocation(line: 14, column: 3, scope: !44)
!68 = !DILocation(line: 14, column: 6, scope: !44)
!69 = !DILocation(line: 14, column: 11, scope: !44)
!70 = !DILocation(line: 15, column: 11, scope: !44)
!71 = !DILocation(line: 15, column: 9, scope: !44)
!72 = !DILocation(line: 16, column: 18, scope: !44)
!73 = !DILocation(line: 16, column: 22, scope: !44)
!74 = !DILocation(line: 16, column: 20, scope: !44)
!75 = !DILocation(line: 16, column: 3, scope: !44)
!76 = distinct !DISubprogram(name: "box_data", scope: !3, file: !3, line: 18, type: !77, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!77 = !DISubroutineType(types: !78)
!78 = !{!31, !13}
!79 = !DILocalVariable(name: "b", arg: 1, scope: !76, file: !3, line: 18, type: !13)
!80 = !DILocation(line: 18, column: 33, scope: !76)
!81 = !DILocation(line: 18, column: 53, scope: !76)
!82 = !DILocation(line: 18, column: 57, scope: !76)
!83 = !DILocation(line: 18, column: 55, scope: !76)
!84 = !DILocation(line: 18, column: 38, scope: !76)
!85 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 22, type: !86, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!86 = !DISubroutineType(types: !87)
!87 = !{!10, !10, !88}
!88 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !5, size: 64)
!89 = !DILocalVariable(name: "argc", arg: 1, scope: !85, file: !3, line: 22, type: !10)
!90 = !DILocation(line: 22, column: 14, scope: !85)
!91 = !DILocalVariable(name: "argv", arg: 2, scope: !85, file: !3, line: 22, type: !88)
!92 = !DILocation(line: 22, column: 27, scope: !85)
!93 = !DILocalVariable(name: "s", scope: !85, file: !3, line: 23, type: !94)
!94 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !95, size: 64)
!95 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "stream", file: !3, line: 20, size: 128, elements: !96)
!96 = !{!97, !98}
!97 = !DIDerivedType(tag: DW_TAG_member, name: "file", scope: !95, file: !3, line: 20, baseType: !24, size: 64)
!98 = !DIDerivedType(tag: DW_TAG_member, name: "mode", scope: !95, file: !3, line: 20, baseType: !24, size: 64, offset: 64)
!99 = !DILocation(line: 23, column: 18, scope: !85)
!100 = !DILocation(line: 23, column: 41, scope: !85)
!101 = !DILocation(line: 23, column: 46, scope: !85)
!102 = !DILocation(line: 23, column: 22, scope: !85)
!103 = !DILocation(line: 24, column: 3, scope: !85)
!104 = !DILocation(line: 24, column: 6, scope: !85)
!105 = !DILocation(line: 24, column: 11, scope: !85)
!106 = !DILocation(line: 25, column: 3, scope: !85)
!107 = !DILocation(line: 25, column: 6, scope: !85)
!108 = !DILocation(line: 25, column: 11, scope: !85)
!109 = !DILocalVariable(name: "found", scope: !85, file: !3, line: 26, type: !94)
!110 = !DILocation(line: 26, column: 18, scope: !85)
!111 = !DILocation(line: 26, column: 35, scope: !85)
!112 = !DILocation(line: 26, column: 26, scope: !85)
!113 = !DILocation(line: 27, column: 12, scope: !85)
!114 = !DILocation(line: 27, column: 27, scope: !85)
!115 = !DILocation(line: 27, column: 33, scope: !85)
!116 = !DILocation(line: 27, column: 3, scope: !85)
!117 = !DILocation(line: 28, column: 12, scope: !85)
!118 = !DILocation(line: 28, column: 19, scope: !85)
!119 = !DILocation(line: 28, column: 3, scope: !85)
!120 = !DILocation(line: 29, column: 12, scope: !85)
!121 = !DILocation(line: 29, column: 19, scope: !85)
!122 = !DILocation(line: 29, column: 3, scope: !85)
!123 = !DILocation(line: 30, column: 1, scope: !85)

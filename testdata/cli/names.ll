; ModuleID = 'testdata/cli/names.c'
source_filename = "testdata/cli/names.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.value = type { i32, %union.anon, [0 x ptr] }
%union.anon = type { i64 }
%struct.job = type { ptr, %struct.link }
%struct.link = type { ptr }
%struct.__va_list_tag = type { i32, i32, ptr, ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !29
@grid = dso_local global [2 x [3 x ptr]] [[3 x ptr] [ptr @a, ptr null, ptr null], [3 x ptr] [ptr @b, ptr null, ptr null]], align 16, !dbg !13
@c = dso_local global i32 0, align 4, !dbg !31
@.str = private unnamed_addr constant [13 x i8] c"twice: *a->b\00", align 1, !dbg !19
@.str.1 = private unnamed_addr constant [42 x i8] c"a literal that is too long to print whole\00", align 1, !dbg !24

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !41 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca ptr, align 8
  %8 = alloca ptr, align 8
  %9 = alloca ptr, align 8
  %10 = alloca ptr, align 8
  %11 = alloca i64, align 8
  %12 = alloca ptr, align 8
  %13 = alloca ptr, align 8
  store i32 0, ptr %3, align 4
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !46, !DIExpression(), !47)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !48, !DIExpression(), !49)
    #dbg_declare(ptr %6, !50, !DIExpression(), !64)
  %14 = call ptr @malloc(i64 noundef 64) #3, !dbg !65
  store ptr %14, ptr %6, align 8, !dbg !64
  %15 = load i32, ptr %4, align 4, !dbg !66
  %16 = sext i32 %15 to i64, !dbg !67
  %17 = getelementptr inbounds [2 x [3 x ptr]], ptr @grid, i64 0, i64 %16, !dbg !67
  %18 = getelementptr inbounds [3 x ptr], ptr %17, i64 0, i64 0, !dbg !67
  %19 = load ptr, ptr %18, align 8, !dbg !67
  %20 = load ptr, ptr %6, align 8, !dbg !68
  %21 = getelementptr inbounds %struct.value, ptr %20, i32 0, i32 1, !dbg !69
  store ptr %19, ptr %21, align 8, !dbg !70
  %22 = load ptr, ptr %6, align 8, !dbg !71
  %23 = getelementptr inbounds %struct.value, ptr %22, i32 0, i32 2, !dbg !72
  %24 = load i32, ptr %4, align 4, !dbg !73
  %25 = sext i32 %24 to i64, !dbg !71
  %26 = getelementptr inbounds [0 x ptr], ptr %23, i64 0, i64 %25, !dbg !71
  store ptr @c, ptr %26, align 8, !dbg !74
    #dbg_declare(ptr %7, !75, !DIExpression(), !85)
  %27 = load i32, ptr %4, align 4, !dbg !86
  %28 = sext i32 %27 to i64, !dbg !86
  %29 = mul i64 %28, 16, !dbg !87
  %30 = call ptr @malloc(i64 noundef %29) #3, !dbg !88
  store ptr %30, ptr %7, align 8, !dbg !85
    #dbg_declare(ptr %8, !89, !DIExpression(), !90)
  %31 = call ptr @malloc(i64 noundef 16) #3, !dbg !91
  store ptr %31, ptr %8, align 8, !dbg !90
  %32 = call ptr (i32, ...) @first(i32 noundef 1, ptr noundef @b), !dbg !92
  %33 = load ptr, ptr %7, align 8, !dbg !93
  %34 = load i32, ptr %4, align 4, !dbg !94
  %35 = sext i32 %34 to i64, !dbg !93
  %36 = getelementptr inbounds %struct.job, ptr %33, i64 %35, !dbg !93
  %37 = getelementptr inbounds %struct.job, ptr %36, i32 0, i32 0, !dbg !95
  store ptr %32, ptr %37, align 8, !dbg !96
  %38 = load ptr, ptr %7, align 8, !dbg !97
  %39 = getelementptr inbounds %struct.job, ptr %38, i64 1, !dbg !97
  %40 = getelementptr inbounds %struct.job, ptr %39, i32 0, i32 1, !dbg !98
  %41 = load ptr, ptr %8, align 8, !dbg !99
  %42 = getelementptr inbounds %struct.job, ptr %41, i32 0, i32 1, !dbg !100
  %43 = getelementptr inbounds %struct.link, ptr %42, i32 0, i32 0, !dbg !101
  store ptr %40, ptr %43, align 8, !dbg !102
    #dbg_declare(ptr %9, !103, !DIExpression(), !104)
  %44 = load i32, ptr %4, align 4, !dbg !105
  %45 = sext i32 %44 to i64, !dbg !105
  %46 = mul i64 %45, 8, !dbg !106
  %47 = call ptr @malloc(i64 noundef %46) #3, !dbg !107
  store ptr %47, ptr %9, align 8, !dbg !104
    #dbg_declare(ptr %10, !108, !DIExpression(), !110)
  store ptr %9, ptr %10, align 8, !dbg !110
  %48 = load ptr, ptr %9, align 8, !dbg !111
  %49 = load i32, ptr %4, align 4, !dbg !112
  %50 = sext i32 %49 to i64, !dbg !111
  %51 = getelementptr inbounds ptr, ptr %48, i64 %50, !dbg !111
  store ptr @a, ptr %51, align 8, !dbg !113
  %52 = load ptr, ptr %10, align 8, !dbg !114
  %53 = load ptr, ptr %52, align 8, !dbg !115
  %54 = load ptr, ptr %53, align 8, !dbg !116
  %55 = call ptr @malloc(i64 noundef 32) #3, !dbg !117
  %56 = getelementptr inbounds i8, ptr %55, i64 24, !dbg !118
  store ptr %54, ptr %56, align 8, !dbg !119
    #dbg_declare(ptr %11, !120, !DIExpression(), !121)
  %57 = or i64 ptrtoint (ptr @c to i64), 1, !dbg !122
  store i64 %57, ptr %11, align 8, !dbg !121
    #dbg_declare(ptr %12, !123, !DIExpression(), !126)
  store ptr @.str, ptr %12, align 8, !dbg !126
    #dbg_declare(ptr %13, !127, !DIExpression(), !128)
  %58 = load i32, ptr %4, align 4, !dbg !129
  %59 = sext i32 %58 to i64, !dbg !130
  %60 = getelementptr inbounds i8, ptr @.str.1, i64 %59, !dbg !130
  store ptr %60, ptr %13, align 8, !dbg !128
  %61 = load i64, ptr %11, align 8, !dbg !131
  %62 = and i64 %61, -2, !dbg !132
  %63 = inttoptr i64 %62 to ptr, !dbg !133
  %64 = load i32, ptr %63, align 4, !dbg !134
  %65 = load ptr, ptr %12, align 8, !dbg !135
  %66 = load i8, ptr %65, align 1, !dbg !136
  %67 = sext i8 %66 to i32, !dbg !136
  %68 = add nsw i32 %64, %67, !dbg !137
  %69 = load ptr, ptr %13, align 8, !dbg !138
  %70 = load i8, ptr %69, align 1, !dbg !139
  %71 = sext i8 %70 to i32, !dbg !139
  %72 = add nsw i32 %68, %71, !dbg !140
  ret i32 %72, !dbg !141
}

; Function Attrs: allocsize(0)
declare ptr @malloc(i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal ptr @first(i32 noundef %0, ...) #0 !dbg !142 {
  %2 = alloca i32, align 4
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  %4 = alloca ptr, align 8
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !145, !DIExpression(), !146)
    #dbg_declare(ptr %3, !147, !DIExpression(), !159)
  %5 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !160
  call void @llvm.va_start.p0(ptr %5), !dbg !160
    #dbg_declare(ptr %4, !161, !DIExpression(), !162)
  %6 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !163
  %7 = getelementptr inbounds %struct.__va_list_tag, ptr %6, i32 0, i32 0, !dbg !163
  %8 = load i32, ptr %7, align 16, !dbg !163
  %9 = icmp ule i32 %8, 40, !dbg !163
  br i1 %9, label %10, label %15, !dbg !163

10:                                               ; preds = %1
  %11 = getelementptr inbounds %struct.__va_list_tag, ptr %6, i32 0, i32 3, !dbg !163
  %12 = load ptr, ptr %11, align 16, !dbg !163
  %13 = getelementptr i8, ptr %12, i32 %8, !dbg !163
  %14 = add i32 %8, 8, !dbg !163
  store i32 %14, ptr %7, align 16, !dbg !163
  br label %19, !dbg !163

15:                                               ; preds = %1
  %16 = getelementptr inbounds %struct.__va_list_tag, ptr %6, i32 0, i32 2, !dbg !163
  %17 = load ptr, ptr %16, align 8, !dbg !163
  %18 = getelementptr i8, ptr %17, i32 8, !dbg !163
  store ptr %18, ptr %16, align 8, !dbg !163
  br label %19, !dbg !163

19:                                               ; preds = %15, %10
  %20 = phi ptr [ %13, %10 ], [ %17, %15 ], !dbg !163
  %21 = load ptr, ptr %20, align 8, !dbg !163
  store ptr %21, ptr %4, align 8, !dbg !162
  %22 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !164
  call void @llvm.va_end.p0(ptr %22), !dbg !164
  %23 = load ptr, ptr %4, align 8, !dbg !165
  ret ptr %23, !dbg !166
}

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare void @llvm.va_start.p0(ptr) #2

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare void @llvm.va_end.p0(ptr) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nosync nounwind willreturn }
attributes #3 = { allocsize(0) }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!33, !34, !35, !36, !37, !38, !39}
!llvm.ident = !{!40}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 3, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !12, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cli/names.c", directory: ".", checksumkind: CSK_MD5, checksum: "6a33929b49c141734348dd2cb0badf00")
!4 = !{!5, !8, !10, !11, !6}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!11 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!12 = !{!13, !19, !24, !0, !29, !31}
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "grid", scope: !2, file: !3, line: 4, type: !15, isLocal: false, isDefinition: true)
!15 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 384, elements: !16)
!16 = !{!17, !18}
!17 = !DISubrange(count: 2)
!18 = !DISubrange(count: 3)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(scope: null, file: !3, line: 46, type: !21, isLocal: true, isDefinition: true)
!21 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 104, elements: !22)
!22 = !{!23}
!23 = !DISubrange(count: 13)
!24 = !DIGlobalVariableExpression(var: !25, expr: !DIExpression())
!25 = distinct !DIGlobalVariable(scope: null, file: !3, line: 46, type: !26, isLocal: true, isDefinition: true)
!26 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 336, elements: !27)
!27 = !{!28}
!28 = !DISubrange(count: 42)
!29 = !DIGlobalVariableExpression(var: !30, expr: !DIExpression())
!30 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 3, type: !7, isLocal: false, isDefinition: true)
!31 = !DIGlobalVariableExpression(var: !32, expr: !DIExpression())
!32 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 3, type: !7, isLocal: false, isDefinition: true)
!33 = !{i32 7, !"Dwarf Version", i32 5}
!34 = !{i32 2, !"Debug Info Version", i32 3}
!35 = !{i32 1, !"wchar_size", i32 4}
!36 = !{i32 8, !"PIC Level", i32 2}
!37 = !{i32 7, !"PIE Level", i32 2}
!38 = !{i32 7, !"uwtable", i32 2}
!39 = !{i32 7, !"frame-pointer", i32 2}
!40 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!41 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 32, type: !42, scopeLine: 32, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !45)
!42 = !DISubroutineType(types: !43)
!43 = !{!7, !7, !44}
!44 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!45 = !{}
!46 = !DILocalVariable(name: "argc", arg: 1, scope: !41, file: !3, line: 32, type: !7)
!47 = !DILocation(line: 32, column: 14, scope: !41)
!48 = !DILocalVariable(name: "argv", arg: 2, scope: !41, file: !3, line: 32, type: !44)
!49 = !DILocation(line: 32, column: 27, scope: !41)
!50 = !DILocalVariable(name: "value", scope: !41, file: !3, line: 33, type: !51)
!51 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !52, size: 64)
!52 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "value", file: !3, line: 6, size: 128, elements: !53)
!53 = !{!54, !55, !60}
!54 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !52, file: !3, line: 7, baseType: !7, size: 32)
!55 = !DIDerivedType(tag: DW_TAG_member, scope: !52, file: !3, line: 8, baseType: !56, size: 64, offset: 64)
!56 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !52, file: !3, line: 8, size: 64, elements: !57)
!57 = !{!58, !59}
!58 = !DIDerivedType(tag: DW_TAG_member, name: "number", scope: !56, file: !3, line: 9, baseType: !11, size: 64)
!59 = !DIDerivedType(tag: DW_TAG_member, name: "pointer", scope: !56, file: !3, line: 10, baseType: !6, size: 64)
!60 = !DIDerivedType(tag: DW_TAG_member, name: "rest", scope: !52, file: !3, line: 12, baseType: !61, offset: 128)
!61 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, elements: !62)
!62 = !{!63}
!63 = !DISubrange(count: -1)
!64 = !DILocation(line: 33, column: 16, scope: !41)
!65 = !DILocation(line: 33, column: 24, scope: !41)
!66 = !DILocation(line: 34, column: 24, scope: !41)
!67 = !DILocation(line: 34, column: 19, scope: !41)
!68 = !DILocation(line: 34, column: 2, scope: !41)
!69 = !DILocation(line: 34, column: 9, scope: !41)
!70 = !DILocation(line: 34, column: 17, scope: !41)
!71 = !DILocation(line: 35, column: 2, scope: !41)
!72 = !DILocation(line: 35, column: 9, scope: !41)
!73 = !DILocation(line: 35, column: 14, scope: !41)
!74 = !DILocation(line: 35, column: 20, scope: !41)
!75 = !DILocalVariable(name: "jobs", scope: !41, file: !3, line: 37, type: !76)
!76 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !77, size: 64)
!77 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "job", file: !3, line: 19, size: 128, elements: !78)
!78 = !{!79, !80}
!79 = !DIDerivedType(tag: DW_TAG_member, name: "input", scope: !77, file: !3, line: 20, baseType: !6, size: 64)
!80 = !DIDerivedType(tag: DW_TAG_member, name: "link", scope: !77, file: !3, line: 21, baseType: !81, size: 64, offset: 64)
!81 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "link", file: !3, line: 15, size: 64, elements: !82)
!82 = !{!83}
!83 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !81, file: !3, line: 16, baseType: !84, size: 64)
!84 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !81, size: 64)
!85 = !DILocation(line: 37, column: 14, scope: !41)
!86 = !DILocation(line: 37, column: 28, scope: !41)
!87 = !DILocation(line: 37, column: 33, scope: !41)
!88 = !DILocation(line: 37, column: 21, scope: !41)
!89 = !DILocalVariable(name: "other", scope: !41, file: !3, line: 37, type: !76)
!90 = !DILocation(line: 37, column: 51, scope: !41)
!91 = !DILocation(line: 37, column: 59, scope: !41)
!92 = !DILocation(line: 38, column: 21, scope: !41)
!93 = !DILocation(line: 38, column: 2, scope: !41)
!94 = !DILocation(line: 38, column: 7, scope: !41)
!95 = !DILocation(line: 38, column: 13, scope: !41)
!96 = !DILocation(line: 38, column: 19, scope: !41)
!97 = !DILocation(line: 39, column: 22, scope: !41)
!98 = !DILocation(line: 39, column: 30, scope: !41)
!99 = !DILocation(line: 39, column: 2, scope: !41)
!100 = !DILocation(line: 39, column: 9, scope: !41)
!101 = !DILocation(line: 39, column: 14, scope: !41)
!102 = !DILocation(line: 39, column: 19, scope: !41)
!103 = !DILocalVariable(name: "vector", scope: !41, file: !3, line: 41, type: !5)
!104 = !DILocation(line: 41, column: 8, scope: !41)
!105 = !DILocation(line: 41, column: 24, scope: !41)
!106 = !DILocation(line: 41, column: 29, scope: !41)
!107 = !DILocation(line: 41, column: 17, scope: !41)
!108 = !DILocalVariable(name: "handle", scope: !41, file: !3, line: 41, type: !109)
!109 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !5, size: 64)
!110 = !DILocation(line: 41, column: 51, scope: !41)
!111 = !DILocation(line: 42, column: 2, scope: !41)
!112 = !DILocation(line: 42, column: 9, scope: !41)
!113 = !DILocation(line: 42, column: 15, scope: !41)
!114 = !DILocation(line: 43, column: 49, scope: !41)
!115 = !DILocation(line: 43, column: 48, scope: !41)
!116 = !DILocation(line: 43, column: 47, scope: !41)
!117 = !DILocation(line: 43, column: 28, scope: !41)
!118 = !DILocation(line: 43, column: 39, scope: !41)
!119 = !DILocation(line: 43, column: 45, scope: !41)
!120 = !DILocalVariable(name: "tagged", scope: !41, file: !3, line: 45, type: !11)
!121 = !DILocation(line: 45, column: 7, scope: !41)
!122 = !DILocation(line: 45, column: 25, scope: !41)
!123 = !DILocalVariable(name: "same", scope: !41, file: !3, line: 46, type: !124)
!124 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !125, size: 64)
!125 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !9)
!126 = !DILocation(line: 46, column: 14, scope: !41)
!127 = !DILocalVariable(name: "inside", scope: !41, file: !3, line: 46, type: !124)
!128 = !DILocation(line: 46, column: 38, scope: !41)
!129 = !DILocation(line: 46, column: 93, scope: !41)
!130 = !DILocation(line: 46, column: 91, scope: !41)
!131 = !DILocation(line: 47, column: 18, scope: !41)
!132 = !DILocation(line: 47, column: 25, scope: !41)
!133 = !DILocation(line: 47, column: 10, scope: !41)
!134 = !DILocation(line: 47, column: 9, scope: !41)
!135 = !DILocation(line: 47, column: 34, scope: !41)
!136 = !DILocation(line: 47, column: 33, scope: !41)
!137 = !DILocation(line: 47, column: 31, scope: !41)
!138 = !DILocation(line: 47, column: 42, scope: !41)
!139 = !DILocation(line: 47, column: 41, scope: !41)
!140 = !DILocation(line: 47, column: 39, scope: !41)
!141 = !DILocation(line: 47, column: 2, scope: !41)
!142 = distinct !DISubprogram(name: "first", scope: !3, file: !3, line: 24, type: !143, scopeLine: 24, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !45)
!143 = !DISubroutineType(types: !144)
!144 = !{!6, !7, null}
!145 = !DILocalVariable(name: "n", arg: 1, scope: !142, file: !3, line: 24, type: !7)
!146 = !DILocation(line: 24, column: 23, scope: !142)
!147 = !DILocalVariable(name: "list", scope: !142, file: !3, line: 25, type: !148)
!148 = !DIDerivedType(tag: DW_TAG_typedef, name: "__builtin_va_list", file: !3, baseType: !149)
!149 = !DICompositeType(tag: DW_TAG_array_type, baseType: !150, size: 192, elements: !157)
!150 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__va_list_tag", size: 192, elements: !151)
!151 = !{!152, !154, !155, !156}
!152 = !DIDerivedType(tag: DW_TAG_member, name: "gp_offset", scope: !150, file: !3, line: 25, baseType: !153, size: 32)
!153 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!154 = !DIDerivedType(tag: DW_TAG_member, name: "fp_offset", scope: !150, file: !3, line: 25, baseType: !153, size: 32, offset: 32)
!155 = !DIDerivedType(tag: DW_TAG_member, name: "overflow_arg_area", scope: !150, file: !3, line: 25, baseType: !10, size: 64, offset: 64)
!156 = !DIDerivedType(tag: DW_TAG_member, name: "reg_save_area", scope: !150, file: !3, line: 25, baseType: !10, size: 64, offset: 128)
!157 = !{!158}
!158 = !DISubrange(count: 1)
!159 = !DILocation(line: 25, column: 20, scope: !142)
!160 = !DILocation(line: 26, column: 2, scope: !142)
!161 = !DILocalVariable(name: "p", scope: !142, file: !3, line: 27, type: !6)
!162 = !DILocation(line: 27, column: 7, scope: !142)
!163 = !DILocation(line: 27, column: 11, scope: !142)
!164 = !DILocation(line: 28, column: 2, scope: !142)
!165 = !DILocation(line: 29, column: 9, scope: !142)
!166 = !DILocation(line: 29, column: 2, scope: !142)

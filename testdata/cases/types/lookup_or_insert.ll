; ModuleID = 'testdata/cases/types/lookup_or_insert.c'
source_filename = "testdata/cases/types/lookup_or_insert.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.element = type { ptr, i32 }
%struct.entry = type { i64, ptr }

@bucket = dso_local global ptr null, align 8, !dbg !0
@numbered = dso_local global ptr null, align 8, !dbg !16
@latest = dso_local global ptr null, align 8, !dbg !24
@x = dso_local global i32 0, align 4, !dbg !26
@y = dso_local global i32 0, align 4, !dbg !28
@z = dso_local global i32 0, align 4, !dbg !30

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @search(ptr noundef %0, i64 noundef %1, i64 noundef %2) #0 !dbg !40 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca i64, align 8
  %7 = alloca i64, align 8
  %8 = alloca ptr, align 8
  %9 = alloca ptr, align 8
  store ptr %0, ptr %5, align 8
    #dbg_declare(ptr %5, !50, !DIExpression(), !51)
  store i64 %1, ptr %6, align 8
    #dbg_declare(ptr %6, !52, !DIExpression(), !53)
  store i64 %2, ptr %7, align 8
    #dbg_declare(ptr %7, !54, !DIExpression(), !55)
    #dbg_declare(ptr %8, !56, !DIExpression(), !58)
  store ptr @bucket, ptr %8, align 8, !dbg !58
    #dbg_declare(ptr %9, !59, !DIExpression(), !60)
  %10 = load ptr, ptr %8, align 8, !dbg !61
  %11 = load ptr, ptr %10, align 8, !dbg !62
  store ptr %11, ptr %9, align 8, !dbg !60
  br label %12, !dbg !63

12:                                               ; preds = %24, %3
  %13 = load ptr, ptr %9, align 8, !dbg !64
  %14 = icmp ne ptr %13, null, !dbg !64
  br i1 %14, label %15, label %22, !dbg !65

15:                                               ; preds = %12
  %16 = load ptr, ptr %9, align 8, !dbg !66
  %17 = getelementptr inbounds %struct.element, ptr %16, i64 1, !dbg !67
  %18 = load ptr, ptr %5, align 8, !dbg !68
  %19 = load i64, ptr %6, align 8, !dbg !69
  %20 = call i32 @memcmp(ptr noundef %17, ptr noundef %18, i64 noundef %19) #5, !dbg !70
  %21 = icmp ne i32 %20, 0, !dbg !65
  br label %22

22:                                               ; preds = %15, %12
  %23 = phi i1 [ false, %12 ], [ %21, %15 ], !dbg !71
  br i1 %23, label %24, label %29, !dbg !63

24:                                               ; preds = %22
  %25 = load ptr, ptr %9, align 8, !dbg !72
  %26 = getelementptr inbounds %struct.element, ptr %25, i32 0, i32 0, !dbg !74
  store ptr %26, ptr %8, align 8, !dbg !75
  %27 = load ptr, ptr %8, align 8, !dbg !76
  %28 = load ptr, ptr %27, align 8, !dbg !77
  store ptr %28, ptr %9, align 8, !dbg !78
  br label %12, !dbg !63, !llvm.loop !79

29:                                               ; preds = %22
  %30 = load ptr, ptr %9, align 8, !dbg !82
  %31 = icmp ne ptr %30, null, !dbg !82
  br i1 %31, label %32, label %35, !dbg !84

32:                                               ; preds = %29
  %33 = load ptr, ptr %9, align 8, !dbg !85
  %34 = getelementptr inbounds i8, ptr %33, i64 16, !dbg !86
  store ptr %34, ptr %4, align 8, !dbg !87
  br label %47, !dbg !87

35:                                               ; preds = %29
  %36 = load i64, ptr %7, align 8, !dbg !88
  %37 = call ptr @fresh(i64 noundef %36), !dbg !89
  %38 = load ptr, ptr %8, align 8, !dbg !90
  store ptr %37, ptr %38, align 8, !dbg !91
  store ptr %37, ptr %9, align 8, !dbg !92
  %39 = load ptr, ptr %9, align 8, !dbg !93
  %40 = getelementptr inbounds %struct.element, ptr %39, i32 0, i32 0, !dbg !94
  store ptr null, ptr %40, align 8, !dbg !95
  %41 = load ptr, ptr %9, align 8, !dbg !96
  %42 = getelementptr inbounds %struct.element, ptr %41, i64 1, !dbg !97
  %43 = load ptr, ptr %5, align 8, !dbg !98
  %44 = load i64, ptr %6, align 8, !dbg !99
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %42, ptr align 1 %43, i64 %44, i1 false), !dbg !100
  %45 = load ptr, ptr %9, align 8, !dbg !101
  %46 = getelementptr inbounds i8, ptr %45, i64 16, !dbg !102
  store ptr %46, ptr %4, align 8, !dbg !103
  br label %47, !dbg !103

47:                                               ; preds = %35, %32
  %48 = load ptr, ptr %4, align 8, !dbg !104
  ret ptr %48, !dbg !104
}

; Function Attrs: nounwind willreturn memory(read)
declare i32 @memcmp(ptr noundef, ptr noundef, i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal ptr @fresh(i64 noundef %0) #0 !dbg !105 {
  %2 = alloca i64, align 8
  store i64 %0, ptr %2, align 8
    #dbg_declare(ptr %2, !108, !DIExpression(), !109)
  %3 = load i64, ptr %2, align 8, !dbg !110
  %4 = add i64 16, %3, !dbg !111
  %5 = call noalias ptr @calloc(i64 noundef 1, i64 noundef %4) #6, !dbg !112
  ret ptr %5, !dbg !113
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @by_number(i32 noundef %0) #0 !dbg !114 {
  %2 = alloca ptr, align 8
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !117, !DIExpression(), !118)
    #dbg_declare(ptr %4, !119, !DIExpression(), !121)
  %5 = load ptr, ptr @numbered, align 8, !dbg !122
  store ptr %5, ptr %4, align 8, !dbg !121
  br label %6, !dbg !123

6:                                                ; preds = %19, %1
  %7 = load ptr, ptr %4, align 8, !dbg !124
  %8 = icmp ne ptr %7, null, !dbg !126
  br i1 %8, label %9, label %23, !dbg !126

9:                                                ; preds = %6
  %10 = load ptr, ptr %4, align 8, !dbg !127
  %11 = getelementptr inbounds %struct.element, ptr %10, i32 0, i32 1, !dbg !129
  %12 = load i32, ptr %11, align 8, !dbg !129
  %13 = load i32, ptr %3, align 4, !dbg !130
  %14 = icmp eq i32 %12, %13, !dbg !131
  br i1 %14, label %15, label %18, !dbg !132

15:                                               ; preds = %9
  %16 = load ptr, ptr %4, align 8, !dbg !133
  %17 = getelementptr inbounds %struct.element, ptr %16, i64 1, !dbg !134
  store ptr %17, ptr %2, align 8, !dbg !135
  br label %26, !dbg !135

18:                                               ; preds = %9
  br label %19, !dbg !130

19:                                               ; preds = %18
  %20 = load ptr, ptr %4, align 8, !dbg !136
  %21 = getelementptr inbounds %struct.element, ptr %20, i32 0, i32 0, !dbg !137
  %22 = load ptr, ptr %21, align 8, !dbg !137
  store ptr %22, ptr %4, align 8, !dbg !138
  br label %6, !dbg !139, !llvm.loop !140

23:                                               ; preds = %6
  %24 = load i32, ptr %3, align 4, !dbg !142
  %25 = call ptr @add(i32 noundef %24), !dbg !143
  store ptr %25, ptr %2, align 8, !dbg !144
  br label %26, !dbg !144

26:                                               ; preds = %23, %15
  %27 = load ptr, ptr %2, align 8, !dbg !145
  ret ptr %27, !dbg !145
}

; Function Attrs: noinline nounwind optnone uwtable
define internal ptr @add(i32 noundef %0) #0 !dbg !146 {
  %2 = alloca i32, align 4
  %3 = alloca ptr, align 8
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !147, !DIExpression(), !148)
    #dbg_declare(ptr %3, !149, !DIExpression(), !150)
  %4 = call ptr @fresh(i64 noundef 32), !dbg !151
  store ptr %4, ptr %3, align 8, !dbg !150
  %5 = load i32, ptr %2, align 4, !dbg !152
  %6 = load ptr, ptr %3, align 8, !dbg !153
  %7 = getelementptr inbounds %struct.element, ptr %6, i32 0, i32 1, !dbg !154
  store i32 %5, ptr %7, align 8, !dbg !155
  %8 = load ptr, ptr @numbered, align 8, !dbg !156
  %9 = load ptr, ptr %3, align 8, !dbg !157
  %10 = getelementptr inbounds %struct.element, ptr %9, i32 0, i32 0, !dbg !158
  store ptr %8, ptr %10, align 8, !dbg !159
  %11 = load ptr, ptr %3, align 8, !dbg !160
  store ptr %11, ptr @numbered, align 8, !dbg !161
  %12 = load ptr, ptr %3, align 8, !dbg !162
  %13 = getelementptr inbounds %struct.element, ptr %12, i64 1, !dbg !163
  ret ptr %13, !dbg !164
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @only_one() #0 !dbg !165 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = load ptr, ptr @latest, align 8, !dbg !168
  %4 = icmp ne ptr %3, null, !dbg !168
  br i1 %4, label %10, label %5, !dbg !170

5:                                                ; preds = %0
    #dbg_declare(ptr %2, !171, !DIExpression(), !173)
  %6 = call ptr @fresh(i64 noundef 32), !dbg !174
  store ptr %6, ptr %2, align 8, !dbg !173
  %7 = load ptr, ptr %2, align 8, !dbg !175
  store ptr %7, ptr @latest, align 8, !dbg !176
  %8 = load ptr, ptr %2, align 8, !dbg !177
  %9 = getelementptr inbounds %struct.element, ptr %8, i64 1, !dbg !178
  store ptr %9, ptr %1, align 8, !dbg !179
  br label %13, !dbg !179

10:                                               ; preds = %0
  %11 = load ptr, ptr @latest, align 8, !dbg !180
  %12 = getelementptr inbounds %struct.element, ptr %11, i64 1, !dbg !181
  store ptr %12, ptr %1, align 8, !dbg !182
  br label %13, !dbg !182

13:                                               ; preds = %10, %5
  %14 = load ptr, ptr %1, align 8, !dbg !183
  ret ptr %14, !dbg !183
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !184 {
  %1 = alloca i64, align 8
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
    #dbg_declare(ptr %1, !187, !DIExpression(), !188)
  store i64 7, ptr %1, align 8, !dbg !188
    #dbg_declare(ptr %2, !189, !DIExpression(), !190)
  %4 = call ptr @search(ptr noundef %1, i64 noundef 8, i64 noundef 16), !dbg !191
  store ptr %4, ptr %2, align 8, !dbg !190
  %5 = load ptr, ptr %2, align 8, !dbg !192
  %6 = getelementptr inbounds %struct.entry, ptr %5, i32 0, i32 1, !dbg !193
  store ptr @x, ptr %6, align 8, !dbg !194
    #dbg_declare(ptr %3, !195, !DIExpression(), !196)
  %7 = call ptr @search(ptr noundef %1, i64 noundef 8, i64 noundef 16), !dbg !197
  store ptr %7, ptr %3, align 8, !dbg !196
  %8 = load ptr, ptr %3, align 8, !dbg !198
  %9 = getelementptr inbounds %struct.entry, ptr %8, i32 0, i32 1, !dbg !199
  %10 = load ptr, ptr %9, align 8, !dbg !199
  call void @MAYALIAS(ptr noundef %10, ptr noundef @x) #7, !dbg !200
  %11 = call ptr @by_number(i32 noundef 1), !dbg !201
  %12 = getelementptr inbounds %struct.entry, ptr %11, i32 0, i32 1, !dbg !202
  store ptr @y, ptr %12, align 8, !dbg !203
  %13 = call ptr @by_number(i32 noundef 1), !dbg !204
  %14 = getelementptr inbounds %struct.entry, ptr %13, i32 0, i32 1, !dbg !205
  %15 = load ptr, ptr %14, align 8, !dbg !205
  call void @MAYALIAS(ptr noundef %15, ptr noundef @y) #7, !dbg !206
  %16 = call ptr @only_one(), !dbg !207
  %17 = getelementptr inbounds %struct.entry, ptr %16, i32 0, i32 1, !dbg !208
  store ptr @z, ptr %17, align 8, !dbg !209
  %18 = call ptr @only_one(), !dbg !210
  %19 = getelementptr inbounds %struct.entry, ptr %18, i32 0, i32 1, !dbg !211
  %20 = load ptr, ptr %19, align 8, !dbg !211
  call void @MAYALIAS(ptr noundef %20, ptr noundef @z) #7, !dbg !212
  ret i32 0, !dbg !213
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

; Function Attrs: nounwind allocsize(0,1)
declare noalias ptr @calloc(i64 noundef, i64 noundef) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind willreturn memory(read) }
attributes #6 = { nounwind allocsize(0,1) }
attributes #7 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!32, !33, !34, !35, !36, !37, !38}
!llvm.ident = !{!39}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "bucket", scope: !2, file: !3, line: 12, type: !18, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !15, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/lookup_or_insert.c", directory: ".", checksumkind: CSK_MD5, checksum: "3ba8786565fc005b9058a22fc319cb02")
!4 = !{!5, !7}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "entry", file: !3, line: 54, size: 128, elements: !9)
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !8, file: !3, line: 55, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !8, file: !3, line: 56, baseType: !13, size: 64, offset: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!15 = !{!0, !16, !24, !26, !28, !30}
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "numbered", scope: !2, file: !3, line: 12, type: !18, isLocal: false, isDefinition: true)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!19 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "element", file: !3, line: 7, size: 128, elements: !20)
!20 = !{!21, !22}
!21 = !DIDerivedType(tag: DW_TAG_member, name: "link", scope: !19, file: !3, line: 8, baseType: !18, size: 64)
!22 = !DIDerivedType(tag: DW_TAG_member, name: "hash", scope: !19, file: !3, line: 9, baseType: !23, size: 32, offset: 64)
!23 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!24 = !DIGlobalVariableExpression(var: !25, expr: !DIExpression())
!25 = distinct !DIGlobalVariable(name: "latest", scope: !2, file: !3, line: 12, type: !18, isLocal: false, isDefinition: true)
!26 = !DIGlobalVariableExpression(var: !27, expr: !DIExpression())
!27 = distinct !DIGlobalVariable(name: "x", scope: !2, file: !3, line: 59, type: !14, isLocal: false, isDefinition: true)
!28 = !DIGlobalVariableExpression(var: !29, expr: !DIExpression())
!29 = distinct !DIGlobalVariable(name: "y", scope: !2, file: !3, line: 59, type: !14, isLocal: false, isDefinition: true)
!30 = !DIGlobalVariableExpression(var: !31, expr: !DIExpression())
!31 = distinct !DIGlobalVariable(name: "z", scope: !2, file: !3, line: 59, type: !14, isLocal: false, isDefinition: true)
!32 = !{i32 7, !"Dwarf Version", i32 5}
!33 = !{i32 2, !"Debug Info Version", i32 3}
!34 = !{i32 1, !"wchar_size", i32 4}
!35 = !{i32 8, !"PIC Level", i32 2}
!36 = !{i32 7, !"PIE Level", i32 2}
!37 = !{i32 7, !"uwtable", i32 2}
!38 = !{i32 7, !"frame-pointer", i32 2}
!39 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!40 = distinct !DISubprogram(name: "search", scope: !3, file: !3, line: 16, type: !41, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !49)
!41 = !DISubroutineType(types: !42)
!42 = !{!43, !44, !46, !46}
!43 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!44 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !45, size: 64)
!45 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!46 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !47, line: 18, baseType: !48)
!47 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!48 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!49 = !{}
!50 = !DILocalVariable(name: "key", arg: 1, scope: !40, file: !3, line: 16, type: !44)
!51 = !DILocation(line: 16, column: 26, scope: !40)
!52 = !DILocalVariable(name: "key_size", arg: 2, scope: !40, file: !3, line: 16, type: !46)
!53 = !DILocation(line: 16, column: 38, scope: !40)
!54 = !DILocalVariable(name: "size", arg: 3, scope: !40, file: !3, line: 16, type: !46)
!55 = !DILocation(line: 16, column: 55, scope: !40)
!56 = !DILocalVariable(name: "at", scope: !40, file: !3, line: 17, type: !57)
!57 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!58 = !DILocation(line: 17, column: 19, scope: !40)
!59 = !DILocalVariable(name: "e", scope: !40, file: !3, line: 17, type: !18)
!60 = !DILocation(line: 17, column: 34, scope: !40)
!61 = !DILocation(line: 17, column: 39, scope: !40)
!62 = !DILocation(line: 17, column: 38, scope: !40)
!63 = !DILocation(line: 18, column: 2, scope: !40)
!64 = !DILocation(line: 18, column: 9, scope: !40)
!65 = !DILocation(line: 18, column: 11, scope: !40)
!66 = !DILocation(line: 18, column: 21, scope: !40)
!67 = !DILocation(line: 18, column: 23, scope: !40)
!68 = !DILocation(line: 18, column: 28, scope: !40)
!69 = !DILocation(line: 18, column: 33, scope: !40)
!70 = !DILocation(line: 18, column: 14, scope: !40)
!71 = !DILocation(line: 0, scope: !40)
!72 = !DILocation(line: 19, column: 9, scope: !73)
!73 = distinct !DILexicalBlock(scope: !40, file: !3, line: 18, column: 44)
!74 = !DILocation(line: 19, column: 12, scope: !73)
!75 = !DILocation(line: 19, column: 6, scope: !73)
!76 = !DILocation(line: 20, column: 8, scope: !73)
!77 = !DILocation(line: 20, column: 7, scope: !73)
!78 = !DILocation(line: 20, column: 5, scope: !73)
!79 = distinct !{!79, !63, !80, !81}
!80 = !DILocation(line: 21, column: 2, scope: !40)
!81 = !{!"llvm.loop.mustprogress"}
!82 = !DILocation(line: 22, column: 6, scope: !83)
!83 = distinct !DILexicalBlock(scope: !40, file: !3, line: 22, column: 6)
!84 = !DILocation(line: 22, column: 6, scope: !40)
!85 = !DILocation(line: 23, column: 18, scope: !83)
!86 = !DILocation(line: 23, column: 20, scope: !83)
!87 = !DILocation(line: 23, column: 3, scope: !83)
!88 = !DILocation(line: 24, column: 18, scope: !40)
!89 = !DILocation(line: 24, column: 12, scope: !40)
!90 = !DILocation(line: 24, column: 7, scope: !40)
!91 = !DILocation(line: 24, column: 10, scope: !40)
!92 = !DILocation(line: 24, column: 4, scope: !40)
!93 = !DILocation(line: 25, column: 2, scope: !40)
!94 = !DILocation(line: 25, column: 5, scope: !40)
!95 = !DILocation(line: 25, column: 10, scope: !40)
!96 = !DILocation(line: 26, column: 9, scope: !40)
!97 = !DILocation(line: 26, column: 11, scope: !40)
!98 = !DILocation(line: 26, column: 16, scope: !40)
!99 = !DILocation(line: 26, column: 21, scope: !40)
!100 = !DILocation(line: 26, column: 2, scope: !40)
!101 = !DILocation(line: 27, column: 17, scope: !40)
!102 = !DILocation(line: 27, column: 19, scope: !40)
!103 = !DILocation(line: 27, column: 2, scope: !40)
!104 = !DILocation(line: 28, column: 1, scope: !40)
!105 = distinct !DISubprogram(name: "fresh", scope: !3, file: !3, line: 14, type: !106, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !49)
!106 = !DISubroutineType(types: !107)
!107 = !{!18, !46}
!108 = !DILocalVariable(name: "size", arg: 1, scope: !105, file: !3, line: 14, type: !46)
!109 = !DILocation(line: 14, column: 37, scope: !105)
!110 = !DILocation(line: 14, column: 87, scope: !105)
!111 = !DILocation(line: 14, column: 85, scope: !105)
!112 = !DILocation(line: 14, column: 52, scope: !105)
!113 = !DILocation(line: 14, column: 45, scope: !105)
!114 = distinct !DISubprogram(name: "by_number", scope: !3, file: !3, line: 38, type: !115, scopeLine: 38, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !49)
!115 = !DISubroutineType(types: !116)
!116 = !{!43, !23}
!117 = !DILocalVariable(name: "number", arg: 1, scope: !114, file: !3, line: 38, type: !23)
!118 = !DILocation(line: 38, column: 26, scope: !114)
!119 = !DILocalVariable(name: "e", scope: !120, file: !3, line: 39, type: !18)
!120 = distinct !DILexicalBlock(scope: !114, file: !3, line: 39, column: 2)
!121 = !DILocation(line: 39, column: 23, scope: !120)
!122 = !DILocation(line: 39, column: 27, scope: !120)
!123 = !DILocation(line: 39, column: 7, scope: !120)
!124 = !DILocation(line: 39, column: 37, scope: !125)
!125 = distinct !DILexicalBlock(scope: !120, file: !3, line: 39, column: 2)
!126 = !DILocation(line: 39, column: 2, scope: !120)
!127 = !DILocation(line: 40, column: 7, scope: !128)
!128 = distinct !DILexicalBlock(scope: !125, file: !3, line: 40, column: 7)
!129 = !DILocation(line: 40, column: 10, scope: !128)
!130 = !DILocation(line: 40, column: 18, scope: !128)
!131 = !DILocation(line: 40, column: 15, scope: !128)
!132 = !DILocation(line: 40, column: 7, scope: !125)
!133 = !DILocation(line: 41, column: 11, scope: !128)
!134 = !DILocation(line: 41, column: 13, scope: !128)
!135 = !DILocation(line: 41, column: 4, scope: !128)
!136 = !DILocation(line: 39, column: 44, scope: !125)
!137 = !DILocation(line: 39, column: 47, scope: !125)
!138 = !DILocation(line: 39, column: 42, scope: !125)
!139 = !DILocation(line: 39, column: 2, scope: !125)
!140 = distinct !{!140, !126, !141, !81}
!141 = !DILocation(line: 41, column: 15, scope: !120)
!142 = !DILocation(line: 42, column: 13, scope: !114)
!143 = !DILocation(line: 42, column: 9, scope: !114)
!144 = !DILocation(line: 42, column: 2, scope: !114)
!145 = !DILocation(line: 43, column: 1, scope: !114)
!146 = distinct !DISubprogram(name: "add", scope: !3, file: !3, line: 30, type: !115, scopeLine: 30, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !49)
!147 = !DILocalVariable(name: "number", arg: 1, scope: !146, file: !3, line: 30, type: !23)
!148 = !DILocation(line: 30, column: 27, scope: !146)
!149 = !DILocalVariable(name: "e", scope: !146, file: !3, line: 31, type: !18)
!150 = !DILocation(line: 31, column: 18, scope: !146)
!151 = !DILocation(line: 31, column: 22, scope: !146)
!152 = !DILocation(line: 32, column: 12, scope: !146)
!153 = !DILocation(line: 32, column: 2, scope: !146)
!154 = !DILocation(line: 32, column: 5, scope: !146)
!155 = !DILocation(line: 32, column: 10, scope: !146)
!156 = !DILocation(line: 33, column: 12, scope: !146)
!157 = !DILocation(line: 33, column: 2, scope: !146)
!158 = !DILocation(line: 33, column: 5, scope: !146)
!159 = !DILocation(line: 33, column: 10, scope: !146)
!160 = !DILocation(line: 34, column: 13, scope: !146)
!161 = !DILocation(line: 34, column: 11, scope: !146)
!162 = !DILocation(line: 35, column: 9, scope: !146)
!163 = !DILocation(line: 35, column: 11, scope: !146)
!164 = !DILocation(line: 35, column: 2, scope: !146)
!165 = distinct !DISubprogram(name: "only_one", scope: !3, file: !3, line: 45, type: !166, scopeLine: 45, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !49)
!166 = !DISubroutineType(types: !167)
!167 = !{!43}
!168 = !DILocation(line: 46, column: 7, scope: !169)
!169 = distinct !DILexicalBlock(scope: !165, file: !3, line: 46, column: 6)
!170 = !DILocation(line: 46, column: 6, scope: !165)
!171 = !DILocalVariable(name: "e", scope: !172, file: !3, line: 47, type: !18)
!172 = distinct !DILexicalBlock(scope: !169, file: !3, line: 46, column: 15)
!173 = !DILocation(line: 47, column: 19, scope: !172)
!174 = !DILocation(line: 47, column: 23, scope: !172)
!175 = !DILocation(line: 48, column: 12, scope: !172)
!176 = !DILocation(line: 48, column: 10, scope: !172)
!177 = !DILocation(line: 49, column: 10, scope: !172)
!178 = !DILocation(line: 49, column: 12, scope: !172)
!179 = !DILocation(line: 49, column: 3, scope: !172)
!180 = !DILocation(line: 51, column: 9, scope: !165)
!181 = !DILocation(line: 51, column: 16, scope: !165)
!182 = !DILocation(line: 51, column: 2, scope: !165)
!183 = !DILocation(line: 52, column: 1, scope: !165)
!184 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 61, type: !185, scopeLine: 61, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !49)
!185 = !DISubroutineType(types: !186)
!186 = !{!14}
!187 = !DILocalVariable(name: "id", scope: !184, file: !3, line: 62, type: !11)
!188 = !DILocation(line: 62, column: 7, scope: !184)
!189 = !DILocalVariable(name: "added", scope: !184, file: !3, line: 63, type: !7)
!190 = !DILocation(line: 63, column: 16, scope: !184)
!191 = !DILocation(line: 63, column: 24, scope: !184)
!192 = !DILocation(line: 64, column: 2, scope: !184)
!193 = !DILocation(line: 64, column: 9, scope: !184)
!194 = !DILocation(line: 64, column: 15, scope: !184)
!195 = !DILocalVariable(name: "found", scope: !184, file: !3, line: 65, type: !7)
!196 = !DILocation(line: 65, column: 16, scope: !184)
!197 = !DILocation(line: 65, column: 24, scope: !184)
!198 = !DILocation(line: 66, column: 11, scope: !184)
!199 = !DILocation(line: 66, column: 18, scope: !184)
!200 = !DILocation(line: 66, column: 2, scope: !184)
!201 = !DILocation(line: 68, column: 19, scope: !184)
!202 = !DILocation(line: 68, column: 34, scope: !184)
!203 = !DILocation(line: 68, column: 40, scope: !184)
!204 = !DILocation(line: 69, column: 28, scope: !184)
!205 = !DILocation(line: 69, column: 43, scope: !184)
!206 = !DILocation(line: 69, column: 2, scope: !184)
!207 = !DILocation(line: 71, column: 19, scope: !184)
!208 = !DILocation(line: 71, column: 32, scope: !184)
!209 = !DILocation(line: 71, column: 38, scope: !184)
!210 = !DILocation(line: 72, column: 28, scope: !184)
!211 = !DILocation(line: 72, column: 41, scope: !184)
!212 = !DILocation(line: 72, column: 2, scope: !184)
!213 = !DILocation(line: 73, column: 1, scope: !184)

; ModuleID = 'testdata/cases/base/leaving_an_array.c'
source_filename = "testdata/cases/base/leaving_an_array.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.node = type { ptr, [8 x i8], ptr }
%struct.grid = type { [2 x [3 x ptr]], ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@__const.main.n = private unnamed_addr constant %struct.node { ptr @a, [8 x i8] zeroinitializer, ptr null }, align 8
@tag = dso_local global i32 0, align 4, !dbg !13
@b = dso_local global i32 0, align 4, !dbg !11

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @data_of(ptr noundef %0, i64 noundef %1) #0 !dbg !23 {
  %3 = alloca ptr, align 8
  %4 = alloca i64, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !39, !DIExpression(), !40)
  store i64 %1, ptr %4, align 8
    #dbg_declare(ptr %4, !41, !DIExpression(), !42)
  %5 = load ptr, ptr %3, align 8, !dbg !43
  %6 = getelementptr inbounds %struct.node, ptr %5, i32 0, i32 1, !dbg !44
  %7 = getelementptr inbounds [8 x i8], ptr %6, i64 0, i64 0, !dbg !43
  %8 = load i64, ptr %4, align 8, !dbg !45
  %9 = sub i64 0, %8, !dbg !46
  %10 = getelementptr inbounds i8, ptr %7, i64 %9, !dbg !46
  %11 = load ptr, ptr %10, align 8, !dbg !47
  ret ptr %11, !dbg !48
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @cell(ptr noundef %0, i32 noundef %1) #0 !dbg !49 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !61, !DIExpression(), !62)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !63, !DIExpression(), !64)
  %5 = load ptr, ptr %3, align 8, !dbg !65
  %6 = getelementptr inbounds %struct.grid, ptr %5, i32 0, i32 0, !dbg !66
  %7 = getelementptr inbounds [2 x [3 x ptr]], ptr %6, i64 0, i64 0, !dbg !65
  %8 = load i32, ptr %4, align 4, !dbg !67
  %9 = sext i32 %8 to i64, !dbg !65
  %10 = getelementptr inbounds [3 x ptr], ptr %7, i64 0, i64 %9, !dbg !65
  %11 = load ptr, ptr %10, align 8, !dbg !65
  ret ptr %11, !dbg !68
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @put(ptr noundef %0, ptr noundef %1) #0 !dbg !69 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !73, !DIExpression(), !74)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !75, !DIExpression(), !76)
  %5 = load ptr, ptr %4, align 8, !dbg !77
  %6 = load ptr, ptr %3, align 8, !dbg !78
  %7 = getelementptr inbounds i8, ptr %6, i64 40, !dbg !79
  store ptr %5, ptr %7, align 8, !dbg !80
  ret void, !dbg !81
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !82 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca %struct.node, align 8
  %6 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !86, !DIExpression(), !87)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !88, !DIExpression(), !89)
    #dbg_declare(ptr %5, !90, !DIExpression(), !91)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %5, ptr align 8 @__const.main.n, i64 24, i1 false), !dbg !91
  %7 = load i32, ptr %3, align 4, !dbg !92
  %8 = sext i32 %7 to i64, !dbg !92
  %9 = mul i64 %8, 8, !dbg !93
  %10 = call ptr @data_of(ptr noundef %5, i64 noundef %9), !dbg !94
  call void @MAYALIAS(ptr noundef %10, ptr noundef @a) #4, !dbg !95
    #dbg_declare(ptr %6, !96, !DIExpression(), !97)
  %11 = call noalias ptr @malloc(i64 noundef 56) #5, !dbg !98
  store ptr %11, ptr %6, align 8, !dbg !97
  %12 = load ptr, ptr %6, align 8, !dbg !99
  %13 = getelementptr inbounds %struct.grid, ptr %12, i32 0, i32 1, !dbg !100
  store ptr @tag, ptr %13, align 8, !dbg !101
  %14 = load ptr, ptr %6, align 8, !dbg !102
  call void @put(ptr noundef %14, ptr noundef @b), !dbg !103
  %15 = load ptr, ptr %6, align 8, !dbg !104
  %16 = load i32, ptr %3, align 4, !dbg !105
  %17 = add nsw i32 %16, 4, !dbg !106
  %18 = call ptr @cell(ptr noundef %15, i32 noundef %17), !dbg !107
  call void @MAYALIAS(ptr noundef %18, ptr noundef @b) #4, !dbg !108
  %19 = load ptr, ptr %6, align 8, !dbg !109
  %20 = load i32, ptr %3, align 4, !dbg !110
  %21 = add nsw i32 %20, 4, !dbg !111
  %22 = call ptr @cell(ptr noundef %19, i32 noundef %21), !dbg !112
  call void @NOALIAS(ptr noundef %22, ptr noundef @tag) #4, !dbg !113
  ret i32 0, !dbg !114
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nomerge }
attributes #5 = { nounwind allocsize(0) }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!15, !16, !17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !10, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/leaving_an_array.c", directory: ".", checksumkind: CSK_MD5, checksum: "83131871d1bbc89a8667cc26ccd446d0")
!4 = !{!5, !8}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!10 = !{!0, !11, !13}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "tag", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!15 = !{i32 7, !"Dwarf Version", i32 5}
!16 = !{i32 2, !"Debug Info Version", i32 3}
!17 = !{i32 1, !"wchar_size", i32 4}
!18 = !{i32 8, !"PIC Level", i32 2}
!19 = !{i32 7, !"PIE Level", i32 2}
!20 = !{i32 7, !"uwtable", i32 2}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!23 = distinct !DISubprogram(name: "data_of", scope: !3, file: !3, line: 8, type: !24, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !38)
!24 = !DISubroutineType(types: !25)
!25 = !{!6, !26, !35}
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!27 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 4, size: 192, elements: !28)
!28 = !{!29, !30, !34}
!29 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !27, file: !3, line: 4, baseType: !6, size: 64)
!30 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !27, file: !3, line: 4, baseType: !31, size: 64, offset: 64)
!31 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 64, elements: !32)
!32 = !{!33}
!33 = !DISubrange(count: 8)
!34 = !DIDerivedType(tag: DW_TAG_member, name: "last", scope: !27, file: !3, line: 4, baseType: !6, size: 64, offset: 128)
!35 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !36, line: 18, baseType: !37)
!36 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!37 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!38 = !{}
!39 = !DILocalVariable(name: "n", arg: 1, scope: !23, file: !3, line: 8, type: !26)
!40 = !DILocation(line: 8, column: 32, scope: !23)
!41 = !DILocalVariable(name: "offset", arg: 2, scope: !23, file: !3, line: 8, type: !35)
!42 = !DILocation(line: 8, column: 42, scope: !23)
!43 = !DILocation(line: 8, column: 69, scope: !23)
!44 = !DILocation(line: 8, column: 72, scope: !23)
!45 = !DILocation(line: 8, column: 79, scope: !23)
!46 = !DILocation(line: 8, column: 77, scope: !23)
!47 = !DILocation(line: 8, column: 59, scope: !23)
!48 = !DILocation(line: 8, column: 52, scope: !23)
!49 = distinct !DISubprogram(name: "cell", scope: !3, file: !3, line: 9, type: !50, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !38)
!50 = !DISubroutineType(types: !51)
!51 = !{!6, !52, !7}
!52 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !53, size: 64)
!53 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "grid", file: !3, line: 5, size: 448, elements: !54)
!54 = !{!55, !60}
!55 = !DIDerivedType(tag: DW_TAG_member, name: "rows", scope: !53, file: !3, line: 5, baseType: !56, size: 384)
!56 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 384, elements: !57)
!57 = !{!58, !59}
!58 = !DISubrange(count: 2)
!59 = !DISubrange(count: 3)
!60 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !53, file: !3, line: 5, baseType: !6, size: 64, offset: 384)
!61 = !DILocalVariable(name: "g", arg: 1, scope: !49, file: !3, line: 9, type: !52)
!62 = !DILocation(line: 9, column: 29, scope: !49)
!63 = !DILocalVariable(name: "i", arg: 2, scope: !49, file: !3, line: 9, type: !7)
!64 = !DILocation(line: 9, column: 36, scope: !49)
!65 = !DILocation(line: 9, column: 48, scope: !49)
!66 = !DILocation(line: 9, column: 51, scope: !49)
!67 = !DILocation(line: 9, column: 59, scope: !49)
!68 = !DILocation(line: 9, column: 41, scope: !49)
!69 = distinct !DISubprogram(name: "put", scope: !3, file: !3, line: 10, type: !70, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !38)
!70 = !DISubroutineType(types: !71)
!71 = !{null, !72, !6}
!72 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!73 = !DILocalVariable(name: "block", arg: 1, scope: !69, file: !3, line: 10, type: !72)
!74 = !DILocation(line: 10, column: 21, scope: !69)
!75 = !DILocalVariable(name: "value", arg: 2, scope: !69, file: !3, line: 10, type: !6)
!76 = !DILocation(line: 10, column: 33, scope: !69)
!77 = !DILocation(line: 10, column: 88, scope: !69)
!78 = !DILocation(line: 10, column: 60, scope: !69)
!79 = !DILocation(line: 10, column: 66, scope: !69)
!80 = !DILocation(line: 10, column: 86, scope: !69)
!81 = !DILocation(line: 10, column: 95, scope: !69)
!82 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 12, type: !83, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !38)
!83 = !DISubroutineType(types: !84)
!84 = !{!7, !7, !85}
!85 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!86 = !DILocalVariable(name: "argc", arg: 1, scope: !82, file: !3, line: 12, type: !7)
!87 = !DILocation(line: 12, column: 14, scope: !82)
!88 = !DILocalVariable(name: "argv", arg: 2, scope: !82, file: !3, line: 12, type: !85)
!89 = !DILocation(line: 12, column: 27, scope: !82)
!90 = !DILocalVariable(name: "n", scope: !82, file: !3, line: 13, type: !27)
!91 = !DILocation(line: 13, column: 15, scope: !82)
!92 = !DILocation(line: 14, column: 24, scope: !82)
!93 = !DILocation(line: 14, column: 29, scope: !82)
!94 = !DILocation(line: 14, column: 12, scope: !82)
!95 = !DILocation(line: 14, column: 3, scope: !82)
!96 = !DILocalVariable(name: "g", scope: !82, file: !3, line: 15, type: !52)
!97 = !DILocation(line: 15, column: 16, scope: !82)
!98 = !DILocation(line: 15, column: 20, scope: !82)
!99 = !DILocation(line: 16, column: 3, scope: !82)
!100 = !DILocation(line: 16, column: 6, scope: !82)
!101 = !DILocation(line: 16, column: 10, scope: !82)
!102 = !DILocation(line: 17, column: 7, scope: !82)
!103 = !DILocation(line: 17, column: 3, scope: !82)
!104 = !DILocation(line: 19, column: 17, scope: !82)
!105 = !DILocation(line: 19, column: 20, scope: !82)
!106 = !DILocation(line: 19, column: 25, scope: !82)
!107 = !DILocation(line: 19, column: 12, scope: !82)
!108 = !DILocation(line: 19, column: 3, scope: !82)
!109 = !DILocation(line: 21, column: 16, scope: !82)
!110 = !DILocation(line: 21, column: 19, scope: !82)
!111 = !DILocation(line: 21, column: 24, scope: !82)
!112 = !DILocation(line: 21, column: 11, scope: !82)
!113 = !DILocation(line: 21, column: 3, scope: !82)
!114 = !DILocation(line: 22, column: 1, scope: !82)

; ModuleID = 'testdata/cases/types/records_among_text.c'
source_filename = "testdata/cases/types/records_among_text.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pile = type { ptr, ptr, ptr, ptr }
%struct.chunk = type { ptr, ptr, [4 x i8] }
%struct.input = type { ptr, ptr, ptr }

@pile = dso_local global %struct.pile zeroinitializer, align 8, !dbg !0
@current = dso_local global ptr null, align 8, !dbg !18
@.str = private unnamed_addr constant [6 x i8] c"outer\00", align 1, !dbg !11
@outer_line = dso_local global i32 0, align 4, !dbg !28
@.str.1 = private unnamed_addr constant [6 x i8] c"inner\00", align 1, !dbg !16
@inner_line = dso_local global i32 0, align 4, !dbg !30

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @begin(ptr noundef %0, ptr noundef %1) #0 !dbg !61 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !66, !DIExpression(), !67)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !68, !DIExpression(), !69)
  %6 = load ptr, ptr %4, align 8, !dbg !70
  %7 = load ptr, ptr %3, align 8, !dbg !71
  %8 = getelementptr inbounds %struct.pile, ptr %7, i32 0, i32 3, !dbg !72
  store ptr %6, ptr %8, align 8, !dbg !73
    #dbg_declare(ptr %5, !74, !DIExpression(), !75)
  %9 = load ptr, ptr %3, align 8, !dbg !76
  %10 = getelementptr inbounds %struct.pile, ptr %9, i32 0, i32 3, !dbg !77
  %11 = load ptr, ptr %10, align 8, !dbg !77
  %12 = call ptr %11(i64 noundef 1024), !dbg !76
  %13 = load ptr, ptr %3, align 8, !dbg !78
  %14 = getelementptr inbounds %struct.pile, ptr %13, i32 0, i32 0, !dbg !79
  store ptr %12, ptr %14, align 8, !dbg !80
  store ptr %12, ptr %5, align 8, !dbg !75
  %15 = load ptr, ptr %5, align 8, !dbg !81
  %16 = getelementptr inbounds i8, ptr %15, i64 1024, !dbg !82
  %17 = load ptr, ptr %5, align 8, !dbg !83
  %18 = getelementptr inbounds %struct.chunk, ptr %17, i32 0, i32 0, !dbg !84
  store ptr %16, ptr %18, align 8, !dbg !85
  %19 = load ptr, ptr %5, align 8, !dbg !86
  %20 = getelementptr inbounds %struct.chunk, ptr %19, i32 0, i32 2, !dbg !87
  %21 = getelementptr inbounds [4 x i8], ptr %20, i64 0, i64 0, !dbg !86
  %22 = load ptr, ptr %3, align 8, !dbg !88
  %23 = getelementptr inbounds %struct.pile, ptr %22, i32 0, i32 2, !dbg !89
  store ptr %21, ptr %23, align 8, !dbg !90
  %24 = load ptr, ptr %3, align 8, !dbg !91
  %25 = getelementptr inbounds %struct.pile, ptr %24, i32 0, i32 1, !dbg !92
  store ptr %21, ptr %25, align 8, !dbg !93
  ret void, !dbg !94
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @open_input(ptr noundef %0, ptr noundef %1) #0 !dbg !95 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca ptr, align 8
  %8 = alloca ptr, align 8
  %9 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !100, !DIExpression(), !101)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !102, !DIExpression(), !103)
  %10 = load ptr, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 2), align 8, !dbg !104
  %11 = getelementptr inbounds i8, ptr %10, i64 24, !dbg !104
  store ptr %11, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 2), align 8, !dbg !104
    #dbg_declare(ptr %5, !105, !DIExpression(), !106)
    #dbg_declare(ptr %6, !107, !DIExpression(), !109)
  %12 = load ptr, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 1), align 8, !dbg !109
  store ptr %12, ptr %6, align 8, !dbg !109
  %13 = load ptr, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 2), align 8, !dbg !109
  %14 = ptrtoint ptr %13 to i64, !dbg !109
  %15 = sub i64 0, %14, !dbg !109
  %16 = and i64 %15, 7, !dbg !109
  %17 = load ptr, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 2), align 8, !dbg !109
  %18 = getelementptr inbounds i8, ptr %17, i64 %16, !dbg !109
  store ptr %18, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 2), align 8, !dbg !109
  %19 = load ptr, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 2), align 8, !dbg !109
  store ptr %19, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 1), align 8, !dbg !109
  %20 = load ptr, ptr %6, align 8, !dbg !109
  store ptr %20, ptr %7, align 8, !dbg !109
  %21 = load ptr, ptr %7, align 8, !dbg !109
  store ptr %21, ptr %5, align 8, !dbg !106
  %22 = load ptr, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 2), align 8, !dbg !110
  %23 = load ptr, ptr %3, align 8, !dbg !110
  %24 = load ptr, ptr %3, align 8, !dbg !110
  %25 = call i64 @strlen(ptr noundef %24) #5, !dbg !110
  %26 = add i64 %25, 1, !dbg !110
  call void @llvm.memcpy.p0.p0.i64(ptr align 1 %22, ptr align 1 %23, i64 %26, i1 false), !dbg !110
  %27 = load ptr, ptr %3, align 8, !dbg !110
  %28 = call i64 @strlen(ptr noundef %27) #5, !dbg !110
  %29 = add i64 %28, 1, !dbg !110
  %30 = load ptr, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 2), align 8, !dbg !110
  %31 = getelementptr inbounds i8, ptr %30, i64 %29, !dbg !110
  store ptr %31, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 2), align 8, !dbg !110
    #dbg_declare(ptr %8, !111, !DIExpression(), !113)
  %32 = load ptr, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 1), align 8, !dbg !113
  store ptr %32, ptr %8, align 8, !dbg !113
  %33 = load ptr, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 2), align 8, !dbg !113
  %34 = ptrtoint ptr %33 to i64, !dbg !113
  %35 = sub i64 0, %34, !dbg !113
  %36 = and i64 %35, 7, !dbg !113
  %37 = load ptr, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 2), align 8, !dbg !113
  %38 = getelementptr inbounds i8, ptr %37, i64 %36, !dbg !113
  store ptr %38, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 2), align 8, !dbg !113
  %39 = load ptr, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 2), align 8, !dbg !113
  store ptr %39, ptr getelementptr inbounds (%struct.pile, ptr @pile, i32 0, i32 1), align 8, !dbg !113
  %40 = load ptr, ptr %8, align 8, !dbg !113
  store ptr %40, ptr %9, align 8, !dbg !113
  %41 = load ptr, ptr %9, align 8, !dbg !113
  %42 = load ptr, ptr %5, align 8, !dbg !114
  %43 = getelementptr inbounds %struct.input, ptr %42, i32 0, i32 1, !dbg !115
  store ptr %41, ptr %43, align 8, !dbg !116
  %44 = load ptr, ptr %4, align 8, !dbg !117
  %45 = load ptr, ptr %5, align 8, !dbg !118
  %46 = getelementptr inbounds %struct.input, ptr %45, i32 0, i32 2, !dbg !119
  store ptr %44, ptr %46, align 8, !dbg !120
  %47 = load ptr, ptr @current, align 8, !dbg !121
  %48 = load ptr, ptr %5, align 8, !dbg !122
  %49 = getelementptr inbounds %struct.input, ptr %48, i32 0, i32 0, !dbg !123
  store ptr %47, ptr %49, align 8, !dbg !124
  %50 = load ptr, ptr %5, align 8, !dbg !125
  store ptr %50, ptr @current, align 8, !dbg !126
  ret void, !dbg !127
}

; Function Attrs: nounwind willreturn memory(read)
declare i64 @strlen(ptr noundef) #1

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !128 {
  %1 = alloca i32, align 4
  store i32 0, ptr %1, align 4
  call void @begin(ptr noundef @pile, ptr noundef @malloc), !dbg !131
  call void @open_input(ptr noundef @.str, ptr noundef @outer_line), !dbg !132
  call void @open_input(ptr noundef @.str.1, ptr noundef @inner_line), !dbg !133
  %2 = load ptr, ptr @current, align 8, !dbg !134
  %3 = getelementptr inbounds %struct.input, ptr %2, i32 0, i32 2, !dbg !135
  %4 = load ptr, ptr %3, align 8, !dbg !135
  call void @MAYALIAS(ptr noundef %4, ptr noundef @inner_line) #6, !dbg !136
  %5 = load ptr, ptr @current, align 8, !dbg !137
  %6 = getelementptr inbounds %struct.input, ptr %5, i32 0, i32 0, !dbg !138
  %7 = load ptr, ptr %6, align 8, !dbg !138
  %8 = getelementptr inbounds %struct.input, ptr %7, i32 0, i32 2, !dbg !139
  %9 = load ptr, ptr %8, align 8, !dbg !139
  call void @MAYALIAS(ptr noundef %9, ptr noundef @outer_line) #6, !dbg !140
  %10 = load ptr, ptr @current, align 8, !dbg !141
  %11 = getelementptr inbounds %struct.input, ptr %10, i32 0, i32 1, !dbg !142
  %12 = load ptr, ptr %11, align 8, !dbg !142
  %13 = load ptr, ptr @current, align 8, !dbg !143
  %14 = getelementptr inbounds %struct.input, ptr %13, i64 1, !dbg !144
  call void @MAYALIAS(ptr noundef %12, ptr noundef %14) #6, !dbg !145
  %15 = load ptr, ptr @current, align 8, !dbg !146
  %16 = getelementptr inbounds %struct.input, ptr %15, i32 0, i32 1, !dbg !147
  %17 = load ptr, ptr %16, align 8, !dbg !147
  %18 = call i32 @strcmp(ptr noundef %17, ptr noundef @.str.1) #5, !dbg !148
  ret i32 %18, !dbg !149
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #3

declare void @MAYALIAS(ptr noundef, ptr noundef) #4

; Function Attrs: nounwind willreturn memory(read)
declare i32 @strcmp(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind willreturn memory(read) }
attributes #6 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!53, !54, !55, !56, !57, !58, !59}
!llvm.ident = !{!60}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "pile", scope: !2, file: !3, line: 21, type: !32, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !10, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/records_among_text.c", directory: ".", checksumkind: CSK_MD5, checksum: "16ff20a467174d8a1e8127af9970ff46")
!4 = !{!5, !7}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!7 = !DIDerivedType(tag: DW_TAG_typedef, name: "uintptr_t", file: !8, line: 90, baseType: !9)
!8 = !DIFile(filename: "/usr/include/stdint.h", directory: "", checksumkind: CSK_MD5, checksum: "a48e64edacc5b19f56c99745232c963c")
!9 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!10 = !{!11, !16, !0, !18, !28, !30}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(scope: null, file: !3, line: 35, type: !13, isLocal: true, isDefinition: true)
!13 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 48, elements: !14)
!14 = !{!15}
!15 = !DISubrange(count: 6)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(scope: null, file: !3, line: 36, type: !13, isLocal: true, isDefinition: true)
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "current", scope: !2, file: !3, line: 22, type: !20, isLocal: false, isDefinition: true)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!21 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "input", file: !3, line: 6, size: 192, elements: !22)
!22 = !{!23, !24, !25}
!23 = !DIDerivedType(tag: DW_TAG_member, name: "outer", scope: !21, file: !3, line: 6, baseType: !20, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !21, file: !3, line: 6, baseType: !5, size: 64, offset: 64)
!25 = !DIDerivedType(tag: DW_TAG_member, name: "line", scope: !21, file: !3, line: 6, baseType: !26, size: 64, offset: 128)
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!27 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!28 = !DIGlobalVariableExpression(var: !29, expr: !DIExpression())
!29 = distinct !DIGlobalVariable(name: "outer_line", scope: !2, file: !3, line: 23, type: !27, isLocal: false, isDefinition: true)
!30 = !DIGlobalVariableExpression(var: !31, expr: !DIExpression())
!31 = distinct !DIGlobalVariable(name: "inner_line", scope: !2, file: !3, line: 23, type: !27, isLocal: false, isDefinition: true)
!32 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pile", file: !3, line: 5, size: 256, elements: !33)
!33 = !{!34, !44, !45, !46}
!34 = !DIDerivedType(tag: DW_TAG_member, name: "chunk", scope: !32, file: !3, line: 5, baseType: !35, size: 64)
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !36, size: 64)
!36 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "chunk", file: !3, line: 4, size: 192, elements: !37)
!37 = !{!38, !39, !40}
!38 = !DIDerivedType(tag: DW_TAG_member, name: "limit", scope: !36, file: !3, line: 4, baseType: !5, size: 64)
!39 = !DIDerivedType(tag: DW_TAG_member, name: "older", scope: !36, file: !3, line: 4, baseType: !35, size: 64, offset: 64)
!40 = !DIDerivedType(tag: DW_TAG_member, name: "contents", scope: !36, file: !3, line: 4, baseType: !41, size: 32, offset: 128)
!41 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 32, elements: !42)
!42 = !{!43}
!43 = !DISubrange(count: 4)
!44 = !DIDerivedType(tag: DW_TAG_member, name: "start", scope: !32, file: !3, line: 5, baseType: !5, size: 64, offset: 64)
!45 = !DIDerivedType(tag: DW_TAG_member, name: "end", scope: !32, file: !3, line: 5, baseType: !5, size: 64, offset: 128)
!46 = !DIDerivedType(tag: DW_TAG_member, name: "get", scope: !32, file: !3, line: 5, baseType: !47, size: 64, offset: 192)
!47 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !48, size: 64)
!48 = !DISubroutineType(types: !49)
!49 = !{!50, !51}
!50 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!51 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !52, line: 18, baseType: !9)
!52 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!53 = !{i32 7, !"Dwarf Version", i32 5}
!54 = !{i32 2, !"Debug Info Version", i32 3}
!55 = !{i32 1, !"wchar_size", i32 4}
!56 = !{i32 8, !"PIC Level", i32 2}
!57 = !{i32 7, !"PIE Level", i32 2}
!58 = !{i32 7, !"uwtable", i32 2}
!59 = !{i32 7, !"frame-pointer", i32 2}
!60 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!61 = distinct !DISubprogram(name: "begin", scope: !3, file: !3, line: 8, type: !62, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!62 = !DISubroutineType(types: !63)
!63 = !{null, !64, !47}
!64 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !32, size: 64)
!65 = !{}
!66 = !DILocalVariable(name: "p", arg: 1, scope: !61, file: !3, line: 8, type: !64)
!67 = !DILocation(line: 8, column: 30, scope: !61)
!68 = !DILocalVariable(name: "get", arg: 2, scope: !61, file: !3, line: 8, type: !47)
!69 = !DILocation(line: 8, column: 41, scope: !61)
!70 = !DILocation(line: 9, column: 12, scope: !61)
!71 = !DILocation(line: 9, column: 3, scope: !61)
!72 = !DILocation(line: 9, column: 6, scope: !61)
!73 = !DILocation(line: 9, column: 10, scope: !61)
!74 = !DILocalVariable(name: "c", scope: !61, file: !3, line: 10, type: !35)
!75 = !DILocation(line: 10, column: 17, scope: !61)
!76 = !DILocation(line: 10, column: 32, scope: !61)
!77 = !DILocation(line: 10, column: 35, scope: !61)
!78 = !DILocation(line: 10, column: 21, scope: !61)
!79 = !DILocation(line: 10, column: 24, scope: !61)
!80 = !DILocation(line: 10, column: 30, scope: !61)
!81 = !DILocation(line: 11, column: 22, scope: !61)
!82 = !DILocation(line: 11, column: 24, scope: !61)
!83 = !DILocation(line: 11, column: 3, scope: !61)
!84 = !DILocation(line: 11, column: 6, scope: !61)
!85 = !DILocation(line: 11, column: 12, scope: !61)
!86 = !DILocation(line: 12, column: 23, scope: !61)
!87 = !DILocation(line: 12, column: 26, scope: !61)
!88 = !DILocation(line: 12, column: 14, scope: !61)
!89 = !DILocation(line: 12, column: 17, scope: !61)
!90 = !DILocation(line: 12, column: 21, scope: !61)
!91 = !DILocation(line: 12, column: 3, scope: !61)
!92 = !DILocation(line: 12, column: 6, scope: !61)
!93 = !DILocation(line: 12, column: 12, scope: !61)
!94 = !DILocation(line: 13, column: 1, scope: !61)
!95 = distinct !DISubprogram(name: "open_input", scope: !3, file: !3, line: 24, type: !96, scopeLine: 24, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!96 = !DISubroutineType(types: !97)
!97 = !{null, !98, !26}
!98 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !99, size: 64)
!99 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !6)
!100 = !DILocalVariable(name: "text", arg: 1, scope: !95, file: !3, line: 24, type: !98)
!101 = !DILocation(line: 24, column: 34, scope: !95)
!102 = !DILocalVariable(name: "line", arg: 2, scope: !95, file: !3, line: 24, type: !26)
!103 = !DILocation(line: 24, column: 45, scope: !95)
!104 = !DILocation(line: 25, column: 12, scope: !95)
!105 = !DILocalVariable(name: "in", scope: !95, file: !3, line: 26, type: !20)
!106 = !DILocation(line: 26, column: 17, scope: !95)
!107 = !DILocalVariable(name: "done", scope: !108, file: !3, line: 26, type: !50)
!108 = distinct !DILexicalBlock(scope: !95, file: !3, line: 26, column: 22)
!109 = !DILocation(line: 26, column: 22, scope: !108)
!110 = !DILocation(line: 27, column: 3, scope: !95)
!111 = !DILocalVariable(name: "done", scope: !112, file: !3, line: 28, type: !50)
!112 = distinct !DILexicalBlock(scope: !95, file: !3, line: 28, column: 14)
!113 = !DILocation(line: 28, column: 14, scope: !112)
!114 = !DILocation(line: 28, column: 3, scope: !95)
!115 = !DILocation(line: 28, column: 7, scope: !95)
!116 = !DILocation(line: 28, column: 12, scope: !95)
!117 = !DILocation(line: 29, column: 14, scope: !95)
!118 = !DILocation(line: 29, column: 3, scope: !95)
!119 = !DILocation(line: 29, column: 7, scope: !95)
!120 = !DILocation(line: 29, column: 12, scope: !95)
!121 = !DILocation(line: 30, column: 15, scope: !95)
!122 = !DILocation(line: 30, column: 3, scope: !95)
!123 = !DILocation(line: 30, column: 7, scope: !95)
!124 = !DILocation(line: 30, column: 13, scope: !95)
!125 = !DILocation(line: 31, column: 13, scope: !95)
!126 = !DILocation(line: 31, column: 11, scope: !95)
!127 = !DILocation(line: 32, column: 1, scope: !95)
!128 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 33, type: !129, scopeLine: 33, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!129 = !DISubroutineType(types: !130)
!130 = !{!27}
!131 = !DILocation(line: 34, column: 3, scope: !128)
!132 = !DILocation(line: 35, column: 3, scope: !128)
!133 = !DILocation(line: 36, column: 3, scope: !128)
!134 = !DILocation(line: 37, column: 12, scope: !128)
!135 = !DILocation(line: 37, column: 21, scope: !128)
!136 = !DILocation(line: 37, column: 3, scope: !128)
!137 = !DILocation(line: 38, column: 12, scope: !128)
!138 = !DILocation(line: 38, column: 21, scope: !128)
!139 = !DILocation(line: 38, column: 28, scope: !128)
!140 = !DILocation(line: 38, column: 3, scope: !128)
!141 = !DILocation(line: 39, column: 12, scope: !128)
!142 = !DILocation(line: 39, column: 21, scope: !128)
!143 = !DILocation(line: 39, column: 27, scope: !128)
!144 = !DILocation(line: 39, column: 35, scope: !128)
!145 = !DILocation(line: 39, column: 3, scope: !128)
!146 = !DILocation(line: 40, column: 17, scope: !128)
!147 = !DILocation(line: 40, column: 26, scope: !128)
!148 = !DILocation(line: 40, column: 10, scope: !128)
!149 = !DILocation(line: 40, column: 3, scope: !128)

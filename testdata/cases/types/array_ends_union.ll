; ModuleID = 'testdata/cases/types/array_ends_union.c'
source_filename = "testdata/cases/types/array_ends_union.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.buffer = type { ptr, i64, %union.anon }
%union.anon = type { i64 }

@all = dso_local global ptr null, align 8, !dbg !0
@name = dso_local global ptr null, align 8, !dbg !30
@.str = private unnamed_addr constant [33 x i8] c"a-name-longer-than-the-union.txt\00", align 1, !dbg !25
@dot = dso_local global ptr null, align 8, !dbg !33

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @text_new(i64 noundef %0) #0 !dbg !43 {
  %2 = alloca i64, align 8
  %3 = alloca ptr, align 8
  store i64 %0, ptr %2, align 8
    #dbg_declare(ptr %2, !47, !DIExpression(), !48)
    #dbg_declare(ptr %3, !49, !DIExpression(), !50)
  %4 = load i64, ptr %2, align 8, !dbg !51
  %5 = add i64 24, %4, !dbg !52
  %6 = call noalias ptr @malloc(i64 noundef %5) #5, !dbg !53
  store ptr %6, ptr %3, align 8, !dbg !50
  %7 = load i64, ptr %2, align 8, !dbg !54
  %8 = load ptr, ptr %3, align 8, !dbg !55
  %9 = getelementptr inbounds %struct.buffer, ptr %8, i32 0, i32 1, !dbg !56
  store i64 %7, ptr %9, align 8, !dbg !57
  %10 = load ptr, ptr @all, align 8, !dbg !58
  %11 = load ptr, ptr %3, align 8, !dbg !59
  %12 = getelementptr inbounds %struct.buffer, ptr %11, i32 0, i32 0, !dbg !60
  store ptr %10, ptr %12, align 8, !dbg !61
  %13 = load ptr, ptr %3, align 8, !dbg !62
  store ptr %13, ptr @all, align 8, !dbg !63
  %14 = load ptr, ptr %3, align 8, !dbg !64
  %15 = getelementptr inbounds %struct.buffer, ptr %14, i32 0, i32 2, !dbg !65
  %16 = getelementptr inbounds [1 x i8], ptr %15, i64 0, i64 0, !dbg !64
  ret ptr %16, !dbg !66
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @header_of(ptr noundef %0) #0 !dbg !67 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !70, !DIExpression(), !71)
  %3 = load ptr, ptr %2, align 8, !dbg !72
  %4 = getelementptr inbounds i8, ptr %3, i64 -16, !dbg !73
  ret ptr %4, !dbg !74
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !75 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !80, !DIExpression(), !81)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !82, !DIExpression(), !83)
  %5 = load i32, ptr %3, align 4, !dbg !84
  %6 = add nsw i32 %5, 39, !dbg !85
  %7 = sext i32 %6 to i64, !dbg !84
  %8 = call ptr @text_new(i64 noundef %7), !dbg !86
  store ptr %8, ptr @name, align 8, !dbg !87
  %9 = load ptr, ptr @name, align 8, !dbg !88
  %10 = call ptr @strcpy(ptr noundef %9, ptr noundef @.str) #6, !dbg !89
  %11 = load ptr, ptr @name, align 8, !dbg !90
  %12 = call ptr @strchr(ptr noundef %11, i32 noundef 46) #7, !dbg !91
  store ptr %12, ptr @dot, align 8, !dbg !92
  %13 = load ptr, ptr @dot, align 8, !dbg !93
  %14 = load ptr, ptr @name, align 8, !dbg !94
  %15 = getelementptr inbounds i8, ptr %14, i64 28, !dbg !95
  call void @MAYALIAS(ptr noundef %13, ptr noundef %15) #8, !dbg !96
  %16 = load ptr, ptr @all, align 8, !dbg !97
  %17 = getelementptr inbounds %struct.buffer, ptr %16, i32 0, i32 2, !dbg !98
  %18 = load i32, ptr %3, align 4, !dbg !99
  %19 = add nsw i32 %18, 27, !dbg !100
  %20 = sext i32 %19 to i64, !dbg !97
  %21 = getelementptr inbounds [1 x i8], ptr %17, i64 0, i64 %20, !dbg !97
  %22 = load ptr, ptr @name, align 8, !dbg !101
  %23 = getelementptr inbounds i8, ptr %22, i64 28, !dbg !102
  call void @MAYALIAS(ptr noundef %21, ptr noundef %23) #8, !dbg !103
  %24 = load ptr, ptr @name, align 8, !dbg !104
  %25 = call ptr @header_of(ptr noundef %24), !dbg !105
  %26 = load ptr, ptr @all, align 8, !dbg !106
  call void @MAYALIAS(ptr noundef %25, ptr noundef %26) #8, !dbg !107
  ret i32 0, !dbg !108
}

; Function Attrs: nounwind
declare ptr @strcpy(ptr noundef, ptr noundef) #2

; Function Attrs: nounwind willreturn memory(read)
declare ptr @strchr(ptr noundef, i32 noundef) #3

declare void @MAYALIAS(ptr noundef, ptr noundef) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind allocsize(0) }
attributes #6 = { nounwind }
attributes #7 = { nounwind willreturn memory(read) }
attributes #8 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!35, !36, !37, !38, !39, !40, !41}
!llvm.ident = !{!42}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "all", scope: !2, file: !3, line: 9, type: !5, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !24, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/array_ends_union.c", directory: ".", checksumkind: CSK_MD5, checksum: "5823fa4fe88184e0f1c59a404e803cd4")
!4 = !{!5, !23}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "buffer", file: !3, line: 4, size: 192, elements: !7)
!7 = !{!8, !9, !13}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !6, file: !3, line: 5, baseType: !5, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !6, file: !3, line: 6, baseType: !10, size: 64, offset: 64)
!10 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !11, line: 18, baseType: !12)
!11 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!12 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!13 = !DIDerivedType(tag: DW_TAG_member, name: "u", scope: !6, file: !3, line: 7, baseType: !14, size: 64, offset: 128)
!14 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !6, file: !3, line: 7, size: 64, elements: !15)
!15 = !{!16, !21}
!16 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !14, file: !3, line: 7, baseType: !17, size: 8)
!17 = !DICompositeType(tag: DW_TAG_array_type, baseType: !18, size: 8, elements: !19)
!18 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!19 = !{!20}
!20 = !DISubrange(count: 1)
!21 = !DIDerivedType(tag: DW_TAG_member, name: "aligned", scope: !14, file: !3, line: 7, baseType: !22, size: 64)
!22 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!24 = !{!25, !0, !30, !33}
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(scope: null, file: !3, line: 24, type: !27, isLocal: true, isDefinition: true)
!27 = !DICompositeType(tag: DW_TAG_array_type, baseType: !18, size: 264, elements: !28)
!28 = !{!29}
!29 = !DISubrange(count: 33)
!30 = !DIGlobalVariableExpression(var: !31, expr: !DIExpression())
!31 = distinct !DIGlobalVariable(name: "name", scope: !2, file: !3, line: 21, type: !32, isLocal: false, isDefinition: true)
!32 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!33 = !DIGlobalVariableExpression(var: !34, expr: !DIExpression())
!34 = distinct !DIGlobalVariable(name: "dot", scope: !2, file: !3, line: 21, type: !32, isLocal: false, isDefinition: true)
!35 = !{i32 7, !"Dwarf Version", i32 5}
!36 = !{i32 2, !"Debug Info Version", i32 3}
!37 = !{i32 1, !"wchar_size", i32 4}
!38 = !{i32 8, !"PIC Level", i32 2}
!39 = !{i32 7, !"PIE Level", i32 2}
!40 = !{i32 7, !"uwtable", i32 2}
!41 = !{i32 7, !"frame-pointer", i32 2}
!42 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!43 = distinct !DISubprogram(name: "text_new", scope: !3, file: !3, line: 11, type: !44, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !46)
!44 = !DISubroutineType(types: !45)
!45 = !{!32, !10}
!46 = !{}
!47 = !DILocalVariable(name: "size", arg: 1, scope: !43, file: !3, line: 11, type: !10)
!48 = !DILocation(line: 11, column: 28, scope: !43)
!49 = !DILocalVariable(name: "b", scope: !43, file: !3, line: 12, type: !5)
!50 = !DILocation(line: 12, column: 18, scope: !43)
!51 = !DILocation(line: 12, column: 41, scope: !43)
!52 = !DILocation(line: 12, column: 39, scope: !43)
!53 = !DILocation(line: 12, column: 22, scope: !43)
!54 = !DILocation(line: 13, column: 13, scope: !43)
!55 = !DILocation(line: 13, column: 3, scope: !43)
!56 = !DILocation(line: 13, column: 6, scope: !43)
!57 = !DILocation(line: 13, column: 11, scope: !43)
!58 = !DILocation(line: 14, column: 13, scope: !43)
!59 = !DILocation(line: 14, column: 3, scope: !43)
!60 = !DILocation(line: 14, column: 6, scope: !43)
!61 = !DILocation(line: 14, column: 11, scope: !43)
!62 = !DILocation(line: 15, column: 9, scope: !43)
!63 = !DILocation(line: 15, column: 7, scope: !43)
!64 = !DILocation(line: 16, column: 10, scope: !43)
!65 = !DILocation(line: 16, column: 13, scope: !43)
!66 = !DILocation(line: 16, column: 3, scope: !43)
!67 = distinct !DISubprogram(name: "header_of", scope: !3, file: !3, line: 18, type: !68, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !46)
!68 = !DISubroutineType(types: !69)
!69 = !{!5, !32}
!70 = !DILocalVariable(name: "text", arg: 1, scope: !67, file: !3, line: 18, type: !32)
!71 = !DILocation(line: 18, column: 37, scope: !67)
!72 = !DILocation(line: 19, column: 36, scope: !67)
!73 = !DILocation(line: 19, column: 41, scope: !67)
!74 = !DILocation(line: 19, column: 3, scope: !67)
!75 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 22, type: !76, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !46)
!76 = !DISubroutineType(types: !77)
!77 = !{!78, !78, !79}
!78 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!79 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !32, size: 64)
!80 = !DILocalVariable(name: "argc", arg: 1, scope: !75, file: !3, line: 22, type: !78)
!81 = !DILocation(line: 22, column: 14, scope: !75)
!82 = !DILocalVariable(name: "argv", arg: 2, scope: !75, file: !3, line: 22, type: !79)
!83 = !DILocation(line: 22, column: 27, scope: !75)
!84 = !DILocation(line: 23, column: 19, scope: !75)
!85 = !DILocation(line: 23, column: 24, scope: !75)
!86 = !DILocation(line: 23, column: 10, scope: !75)
!87 = !DILocation(line: 23, column: 8, scope: !75)
!88 = !DILocation(line: 24, column: 10, scope: !75)
!89 = !DILocation(line: 24, column: 3, scope: !75)
!90 = !DILocation(line: 25, column: 16, scope: !75)
!91 = !DILocation(line: 25, column: 9, scope: !75)
!92 = !DILocation(line: 25, column: 7, scope: !75)
!93 = !DILocation(line: 26, column: 12, scope: !75)
!94 = !DILocation(line: 26, column: 17, scope: !75)
!95 = !DILocation(line: 26, column: 22, scope: !75)
!96 = !DILocation(line: 26, column: 3, scope: !75)
!97 = !DILocation(line: 27, column: 13, scope: !75)
!98 = !DILocation(line: 27, column: 18, scope: !75)
!99 = !DILocation(line: 27, column: 25, scope: !75)
!100 = !DILocation(line: 27, column: 30, scope: !75)
!101 = !DILocation(line: 27, column: 37, scope: !75)
!102 = !DILocation(line: 27, column: 42, scope: !75)
!103 = !DILocation(line: 27, column: 3, scope: !75)
!104 = !DILocation(line: 28, column: 22, scope: !75)
!105 = !DILocation(line: 28, column: 12, scope: !75)
!106 = !DILocation(line: 28, column: 29, scope: !75)
!107 = !DILocation(line: 28, column: 3, scope: !75)
!108 = !DILocation(line: 29, column: 1, scope: !75)

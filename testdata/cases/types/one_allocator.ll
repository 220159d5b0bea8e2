; ModuleID = 'testdata/cases/types/one_allocator.c'
source_filename = "testdata/cases/types/one_allocator.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.chunk = type { ptr }
%struct.timer = type { i64, ptr }
%struct.token = type { i64, ptr, i32 }

@hook = dso_local global ptr @malloc, align 8, !dbg !0
@spare = dso_local global ptr null, align 8, !dbg !12
@word = dso_local constant [5 x i8] c"word\00", align 1, !dbg !5

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @take() #1 !dbg !33 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
    #dbg_declare(ptr %2, !37, !DIExpression(), !38)
  %3 = load ptr, ptr @spare, align 8, !dbg !39
  store ptr %3, ptr %2, align 8, !dbg !38
  %4 = load ptr, ptr %2, align 8, !dbg !40
  %5 = icmp ne ptr %4, null, !dbg !40
  br i1 %5, label %9, label %6, !dbg !42

6:                                                ; preds = %0
  %7 = load ptr, ptr @hook, align 8, !dbg !43
  %8 = call ptr %7(i64 noundef 64), !dbg !43
  store ptr %8, ptr %1, align 8, !dbg !44
  br label %14, !dbg !44

9:                                                ; preds = %0
  %10 = load ptr, ptr %2, align 8, !dbg !45
  %11 = getelementptr inbounds %struct.chunk, ptr %10, i32 0, i32 0, !dbg !46
  %12 = load ptr, ptr %11, align 8, !dbg !46
  store ptr %12, ptr @spare, align 8, !dbg !47
  %13 = load ptr, ptr %2, align 8, !dbg !48
  store ptr %13, ptr %1, align 8, !dbg !49
  br label %14, !dbg !49

14:                                               ; preds = %9, %6
  %15 = load ptr, ptr %1, align 8, !dbg !50
  ret ptr %15, !dbg !50
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @give(ptr noundef %0) #1 !dbg !51 {
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !54, !DIExpression(), !55)
    #dbg_declare(ptr %3, !56, !DIExpression(), !57)
  %4 = load ptr, ptr %2, align 8, !dbg !58
  store ptr %4, ptr %3, align 8, !dbg !57
  %5 = load ptr, ptr @spare, align 8, !dbg !59
  %6 = load ptr, ptr %3, align 8, !dbg !60
  %7 = getelementptr inbounds %struct.chunk, ptr %6, i32 0, i32 0, !dbg !61
  store ptr %5, ptr %7, align 8, !dbg !62
  %8 = load ptr, ptr %3, align 8, !dbg !63
  store ptr %8, ptr @spare, align 8, !dbg !64
  ret void, !dbg !65
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @ring() #1 !dbg !66 {
  ret void, !dbg !69
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #1 !dbg !70 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
    #dbg_declare(ptr %1, !74, !DIExpression(), !82)
  %4 = call ptr @take(), !dbg !83
  store ptr %4, ptr %1, align 8, !dbg !82
  %5 = load ptr, ptr %1, align 8, !dbg !84
  %6 = getelementptr inbounds %struct.timer, ptr %5, i32 0, i32 1, !dbg !85
  store ptr @ring, ptr %6, align 8, !dbg !86
    #dbg_declare(ptr %2, !87, !DIExpression(), !88)
  %7 = load ptr, ptr %1, align 8, !dbg !89
  store ptr %7, ptr %2, align 8, !dbg !88
  %8 = load ptr, ptr %1, align 8, !dbg !90
  %9 = getelementptr inbounds %struct.timer, ptr %8, i32 0, i32 1, !dbg !91
  %10 = load ptr, ptr %9, align 8, !dbg !91
  call void @MAYALIAS(ptr noundef %10, ptr noundef @ring) #3, !dbg !92
  %11 = load ptr, ptr %1, align 8, !dbg !93
  %12 = getelementptr inbounds %struct.timer, ptr %11, i32 0, i32 1, !dbg !94
  %13 = load ptr, ptr %12, align 8, !dbg !94
  call void @NOALIAS(ptr noundef %13, ptr noundef @word) #3, !dbg !95
  %14 = load ptr, ptr %1, align 8, !dbg !96
  call void @give(ptr noundef %14), !dbg !97
    #dbg_declare(ptr %3, !98, !DIExpression(), !106)
  %15 = call ptr @take(), !dbg !107
  store ptr %15, ptr %3, align 8, !dbg !106
  %16 = load ptr, ptr %3, align 8, !dbg !108
  %17 = getelementptr inbounds %struct.token, ptr %16, i32 0, i32 1, !dbg !109
  store ptr @word, ptr %17, align 8, !dbg !110
  %18 = load ptr, ptr %3, align 8, !dbg !111
  %19 = load ptr, ptr %2, align 8, !dbg !112
  call void @MAYALIAS(ptr noundef %18, ptr noundef %19) #3, !dbg !113
  %20 = load ptr, ptr %3, align 8, !dbg !114
  %21 = getelementptr inbounds %struct.token, ptr %20, i32 0, i32 1, !dbg !115
  %22 = load ptr, ptr %21, align 8, !dbg !115
  call void @MAYALIAS(ptr noundef %22, ptr noundef @word) #3, !dbg !116
  %23 = load ptr, ptr %3, align 8, !dbg !117
  %24 = getelementptr inbounds %struct.token, ptr %23, i32 0, i32 1, !dbg !118
  %25 = load ptr, ptr %24, align 8, !dbg !118
  call void @NOALIAS(ptr noundef %25, ptr noundef @ring) #3, !dbg !119
  ret i32 0, !dbg !120
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!25, !26, !27, !28, !29, !30, !31}
!llvm.ident = !{!32}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "hook", scope: !2, file: !3, line: 5, type: !18, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/one_allocator.c", directory: ".", checksumkind: CSK_MD5, checksum: "6932bd20dede8e0219dfc23dee082f3c")
!4 = !{!0, !5, !12}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "word", scope: !2, file: !3, line: 17, type: !7, isLocal: false, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 40, elements: !10)
!8 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !9)
!9 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!10 = !{!11}
!11 = !DISubrange(count: 5)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "spare", scope: !2, file: !3, line: 4, type: !14, isLocal: false, isDefinition: true)
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!15 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "chunk", file: !3, line: 4, size: 64, elements: !16)
!16 = !{!17}
!17 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !15, file: !3, line: 4, baseType: !14, size: 64)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!19 = !DISubroutineType(types: !20)
!20 = !{!21, !22}
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!22 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !23, line: 18, baseType: !24)
!23 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!24 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!25 = !{i32 7, !"Dwarf Version", i32 5}
!26 = !{i32 2, !"Debug Info Version", i32 3}
!27 = !{i32 1, !"wchar_size", i32 4}
!28 = !{i32 8, !"PIC Level", i32 2}
!29 = !{i32 7, !"PIE Level", i32 2}
!30 = !{i32 7, !"uwtable", i32 2}
!31 = !{i32 7, !"frame-pointer", i32 2}
!32 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!33 = distinct !DISubprogram(name: "take", scope: !3, file: !3, line: 6, type: !34, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!34 = !DISubroutineType(types: !35)
!35 = !{!21}
!36 = !{}
!37 = !DILocalVariable(name: "c", scope: !33, file: !3, line: 7, type: !14)
!38 = !DILocation(line: 7, column: 17, scope: !33)
!39 = !DILocation(line: 7, column: 21, scope: !33)
!40 = !DILocation(line: 8, column: 8, scope: !41)
!41 = distinct !DILexicalBlock(scope: !33, file: !3, line: 8, column: 7)
!42 = !DILocation(line: 8, column: 7, scope: !33)
!43 = !DILocation(line: 8, column: 18, scope: !41)
!44 = !DILocation(line: 8, column: 11, scope: !41)
!45 = !DILocation(line: 9, column: 11, scope: !33)
!46 = !DILocation(line: 9, column: 14, scope: !33)
!47 = !DILocation(line: 9, column: 9, scope: !33)
!48 = !DILocation(line: 10, column: 10, scope: !33)
!49 = !DILocation(line: 10, column: 3, scope: !33)
!50 = !DILocation(line: 11, column: 1, scope: !33)
!51 = distinct !DISubprogram(name: "give", scope: !3, file: !3, line: 12, type: !52, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!52 = !DISubroutineType(types: !53)
!53 = !{null, !21}
!54 = !DILocalVariable(name: "p", arg: 1, scope: !51, file: !3, line: 12, type: !21)
!55 = !DILocation(line: 12, column: 22, scope: !51)
!56 = !DILocalVariable(name: "c", scope: !51, file: !3, line: 12, type: !14)
!57 = !DILocation(line: 12, column: 41, scope: !51)
!58 = !DILocation(line: 12, column: 45, scope: !51)
!59 = !DILocation(line: 12, column: 58, scope: !51)
!60 = !DILocation(line: 12, column: 48, scope: !51)
!61 = !DILocation(line: 12, column: 51, scope: !51)
!62 = !DILocation(line: 12, column: 56, scope: !51)
!63 = !DILocation(line: 12, column: 73, scope: !51)
!64 = !DILocation(line: 12, column: 71, scope: !51)
!65 = !DILocation(line: 12, column: 76, scope: !51)
!66 = distinct !DISubprogram(name: "ring", scope: !3, file: !3, line: 16, type: !67, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!67 = !DISubroutineType(types: !68)
!68 = !{null}
!69 = !DILocation(line: 16, column: 18, scope: !66)
!70 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 18, type: !71, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!71 = !DISubroutineType(types: !72)
!72 = !{!73}
!73 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!74 = !DILocalVariable(name: "t", scope: !70, file: !3, line: 19, type: !75)
!75 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !76, size: 64)
!76 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "timer", file: !3, line: 14, size: 128, elements: !77)
!77 = !{!78, !80}
!78 = !DIDerivedType(tag: DW_TAG_member, name: "due", scope: !76, file: !3, line: 14, baseType: !79, size: 64)
!79 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!80 = !DIDerivedType(tag: DW_TAG_member, name: "fire", scope: !76, file: !3, line: 14, baseType: !81, size: 64, offset: 64)
!81 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !67, size: 64)
!82 = !DILocation(line: 19, column: 17, scope: !70)
!83 = !DILocation(line: 19, column: 21, scope: !70)
!84 = !DILocation(line: 20, column: 3, scope: !70)
!85 = !DILocation(line: 20, column: 6, scope: !70)
!86 = !DILocation(line: 20, column: 11, scope: !70)
!87 = !DILocalVariable(name: "was", scope: !70, file: !3, line: 21, type: !21)
!88 = !DILocation(line: 21, column: 9, scope: !70)
!89 = !DILocation(line: 21, column: 15, scope: !70)
!90 = !DILocation(line: 22, column: 12, scope: !70)
!91 = !DILocation(line: 22, column: 15, scope: !70)
!92 = !DILocation(line: 22, column: 3, scope: !70)
!93 = !DILocation(line: 23, column: 11, scope: !70)
!94 = !DILocation(line: 23, column: 14, scope: !70)
!95 = !DILocation(line: 23, column: 3, scope: !70)
!96 = !DILocation(line: 24, column: 8, scope: !70)
!97 = !DILocation(line: 24, column: 3, scope: !70)
!98 = !DILocalVariable(name: "k", scope: !70, file: !3, line: 25, type: !99)
!99 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !100, size: 64)
!100 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "token", file: !3, line: 15, size: 192, elements: !101)
!101 = !{!102, !103, !105}
!102 = !DIDerivedType(tag: DW_TAG_member, name: "kind", scope: !100, file: !3, line: 15, baseType: !79, size: 64)
!103 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !100, file: !3, line: 15, baseType: !104, size: 64, offset: 64)
!104 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!105 = !DIDerivedType(tag: DW_TAG_member, name: "line", scope: !100, file: !3, line: 15, baseType: !73, size: 32, offset: 128)
!106 = !DILocation(line: 25, column: 17, scope: !70)
!107 = !DILocation(line: 25, column: 21, scope: !70)
!108 = !DILocation(line: 26, column: 3, scope: !70)
!109 = !DILocation(line: 26, column: 6, scope: !70)
!110 = !DILocation(line: 26, column: 11, scope: !70)
!111 = !DILocation(line: 27, column: 12, scope: !70)
!112 = !DILocation(line: 27, column: 15, scope: !70)
!113 = !DILocation(line: 27, column: 3, scope: !70)
!114 = !DILocation(line: 28, column: 12, scope: !70)
!115 = !DILocation(line: 28, column: 15, scope: !70)
!116 = !DILocation(line: 28, column: 3, scope: !70)
!117 = !DILocation(line: 29, column: 11, scope: !70)
!118 = !DILocation(line: 29, column: 14, scope: !70)
!119 = !DILocation(line: 29, column: 3, scope: !70)
!120 = !DILocation(line: 30, column: 1, scope: !70)

; ModuleID = 'testdata/cases/callers/two_lists.c'
source_filename = "testdata/cases/callers/two_lists.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.list = type { ptr }
%struct.node = type { ptr, ptr }

@reds = dso_local global %struct.list zeroinitializer, align 8, !dbg !0
@red = dso_local global i32 0, align 4, !dbg !16
@blues = dso_local global %struct.list zeroinitializer, align 8, !dbg !5
@blue = dso_local global i32 0, align 4, !dbg !19

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @allocate(i64 noundef %0) #0 !dbg !29 {
  %2 = alloca i64, align 8
  store i64 %0, ptr %2, align 8
    #dbg_declare(ptr %2, !36, !DIExpression(), !37)
  %3 = load i64, ptr %2, align 8, !dbg !38
  %4 = call noalias ptr @malloc(i64 noundef %3) #3, !dbg !39
  ret ptr %4, !dbg !40
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @link_node(ptr noundef %0, ptr noundef %1) #0 !dbg !41 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !45, !DIExpression(), !46)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !47, !DIExpression(), !48)
  %5 = load ptr, ptr %3, align 8, !dbg !49
  %6 = getelementptr inbounds %struct.list, ptr %5, i32 0, i32 0, !dbg !50
  %7 = load ptr, ptr %6, align 8, !dbg !50
  %8 = load ptr, ptr %4, align 8, !dbg !51
  %9 = getelementptr inbounds %struct.node, ptr %8, i32 0, i32 0, !dbg !52
  store ptr %7, ptr %9, align 8, !dbg !53
  %10 = load ptr, ptr %4, align 8, !dbg !54
  %11 = load ptr, ptr %3, align 8, !dbg !55
  %12 = getelementptr inbounds %struct.list, ptr %11, i32 0, i32 0, !dbg !56
  store ptr %10, ptr %12, align 8, !dbg !57
  ret void, !dbg !58
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @push(ptr noundef %0, ptr noundef %1) #0 !dbg !59 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !62, !DIExpression(), !63)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !64, !DIExpression(), !65)
    #dbg_declare(ptr %5, !66, !DIExpression(), !67)
  %6 = call ptr @allocate(i64 noundef 16), !dbg !68
  store ptr %6, ptr %5, align 8, !dbg !67
  %7 = load ptr, ptr %4, align 8, !dbg !69
  %8 = load ptr, ptr %5, align 8, !dbg !70
  %9 = getelementptr inbounds %struct.node, ptr %8, i32 0, i32 1, !dbg !71
  store ptr %7, ptr %9, align 8, !dbg !72
  %10 = load ptr, ptr %3, align 8, !dbg !73
  %11 = load ptr, ptr %5, align 8, !dbg !74
  call void @link_node(ptr noundef %10, ptr noundef %11), !dbg !75
  ret void, !dbg !76
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @last_of(ptr noundef %0) #0 !dbg !77 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !80, !DIExpression(), !81)
  %3 = load ptr, ptr %2, align 8, !dbg !82
  %4 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 0, !dbg !83
  %5 = load ptr, ptr %4, align 8, !dbg !83
  %6 = icmp ne ptr %5, null, !dbg !82
  br i1 %6, label %7, label %12, !dbg !82

7:                                                ; preds = %1
  %8 = load ptr, ptr %2, align 8, !dbg !84
  %9 = getelementptr inbounds %struct.node, ptr %8, i32 0, i32 0, !dbg !85
  %10 = load ptr, ptr %9, align 8, !dbg !85
  %11 = call ptr @last_of(ptr noundef %10), !dbg !86
  br label %16, !dbg !82

12:                                               ; preds = %1
  %13 = load ptr, ptr %2, align 8, !dbg !87
  %14 = getelementptr inbounds %struct.node, ptr %13, i32 0, i32 1, !dbg !88
  %15 = load ptr, ptr %14, align 8, !dbg !88
  br label %16, !dbg !82

16:                                               ; preds = %12, %7
  %17 = phi ptr [ %11, %7 ], [ %15, %12 ], !dbg !82
  ret ptr %17, !dbg !89
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @last(ptr noundef %0) #0 !dbg !90 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !93, !DIExpression(), !94)
  %3 = load ptr, ptr %2, align 8, !dbg !95
  %4 = getelementptr inbounds %struct.list, ptr %3, i32 0, i32 0, !dbg !96
  %5 = load ptr, ptr %4, align 8, !dbg !96
  %6 = call ptr @last_of(ptr noundef %5), !dbg !97
  ret ptr %6, !dbg !98
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !99 {
  call void @push(ptr noundef @reds, ptr noundef @red), !dbg !102
  call void @push(ptr noundef @blues, ptr noundef @blue), !dbg !103
  %1 = call ptr @last(ptr noundef @reds), !dbg !104
  call void @MAYALIAS(ptr noundef %1, ptr noundef @red) #4, !dbg !105
  %2 = call ptr @last(ptr noundef @reds), !dbg !106
  call void @NOALIAS(ptr noundef %2, ptr noundef @blue) #4, !dbg !107
  %3 = call ptr @last(ptr noundef @blues), !dbg !108
  call void @MAYALIAS(ptr noundef %3, ptr noundef @blue) #4, !dbg !109
  %4 = call ptr @last(ptr noundef @blues), !dbg !110
  call void @NOALIAS(ptr noundef %4, ptr noundef @red) #4, !dbg !111
  ret i32 0, !dbg !112
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!21, !22, !23, !24, !25, !26, !27}
!llvm.ident = !{!28}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "reds", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/callers/two_lists.c", directory: ".", checksumkind: CSK_MD5, checksum: "40c811f8bf72da3301a18ad8038a2ebe")
!4 = !{!0, !5, !16, !19}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "blues", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "list", file: !3, line: 4, size: 64, elements: !8)
!8 = !{!9}
!9 = !DIDerivedType(tag: DW_TAG_member, name: "head", scope: !7, file: !3, line: 4, baseType: !10, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 3, size: 128, elements: !12)
!12 = !{!13, !14}
!13 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !11, file: !3, line: 3, baseType: !10, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_member, name: "item", scope: !11, file: !3, line: 3, baseType: !15, size: 64, offset: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "red", scope: !2, file: !3, line: 13, type: !18, isLocal: false, isDefinition: true)
!18 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "blue", scope: !2, file: !3, line: 13, type: !18, isLocal: false, isDefinition: true)
!21 = !{i32 7, !"Dwarf Version", i32 5}
!22 = !{i32 2, !"Debug Info Version", i32 3}
!23 = !{i32 1, !"wchar_size", i32 4}
!24 = !{i32 8, !"PIC Level", i32 2}
!25 = !{i32 7, !"PIE Level", i32 2}
!26 = !{i32 7, !"uwtable", i32 2}
!27 = !{i32 7, !"frame-pointer", i32 2}
!28 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!29 = distinct !DISubprogram(name: "allocate", scope: !3, file: !3, line: 5, type: !30, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!30 = !DISubroutineType(types: !31)
!31 = !{!15, !32}
!32 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !33, line: 18, baseType: !34)
!33 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!34 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!35 = !{}
!36 = !DILocalVariable(name: "size", arg: 1, scope: !29, file: !3, line: 5, type: !32)
!37 = !DILocation(line: 5, column: 28, scope: !29)
!38 = !DILocation(line: 5, column: 50, scope: !29)
!39 = !DILocation(line: 5, column: 43, scope: !29)
!40 = !DILocation(line: 5, column: 36, scope: !29)
!41 = distinct !DISubprogram(name: "link_node", scope: !3, file: !3, line: 6, type: !42, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!42 = !DISubroutineType(types: !43)
!43 = !{null, !44, !10}
!44 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!45 = !DILocalVariable(name: "l", arg: 1, scope: !41, file: !3, line: 6, type: !44)
!46 = !DILocation(line: 6, column: 34, scope: !41)
!47 = !DILocalVariable(name: "n", arg: 2, scope: !41, file: !3, line: 6, type: !10)
!48 = !DILocation(line: 6, column: 50, scope: !41)
!49 = !DILocation(line: 6, column: 65, scope: !41)
!50 = !DILocation(line: 6, column: 68, scope: !41)
!51 = !DILocation(line: 6, column: 55, scope: !41)
!52 = !DILocation(line: 6, column: 58, scope: !41)
!53 = !DILocation(line: 6, column: 63, scope: !41)
!54 = !DILocation(line: 6, column: 84, scope: !41)
!55 = !DILocation(line: 6, column: 74, scope: !41)
!56 = !DILocation(line: 6, column: 77, scope: !41)
!57 = !DILocation(line: 6, column: 82, scope: !41)
!58 = !DILocation(line: 6, column: 87, scope: !41)
!59 = distinct !DISubprogram(name: "push", scope: !3, file: !3, line: 7, type: !60, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!60 = !DISubroutineType(types: !61)
!61 = !{null, !44, !15}
!62 = !DILocalVariable(name: "l", arg: 1, scope: !59, file: !3, line: 7, type: !44)
!63 = !DILocation(line: 7, column: 29, scope: !59)
!64 = !DILocalVariable(name: "item", arg: 2, scope: !59, file: !3, line: 7, type: !15)
!65 = !DILocation(line: 7, column: 38, scope: !59)
!66 = !DILocalVariable(name: "n", scope: !59, file: !3, line: 8, type: !10)
!67 = !DILocation(line: 8, column: 16, scope: !59)
!68 = !DILocation(line: 8, column: 20, scope: !59)
!69 = !DILocation(line: 9, column: 13, scope: !59)
!70 = !DILocation(line: 9, column: 3, scope: !59)
!71 = !DILocation(line: 9, column: 6, scope: !59)
!72 = !DILocation(line: 9, column: 11, scope: !59)
!73 = !DILocation(line: 9, column: 29, scope: !59)
!74 = !DILocation(line: 9, column: 32, scope: !59)
!75 = !DILocation(line: 9, column: 19, scope: !59)
!76 = !DILocation(line: 10, column: 1, scope: !59)
!77 = distinct !DISubprogram(name: "last_of", scope: !3, file: !3, line: 11, type: !78, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!78 = !DISubroutineType(types: !79)
!79 = !{!15, !10}
!80 = !DILocalVariable(name: "n", arg: 1, scope: !77, file: !3, line: 11, type: !10)
!81 = !DILocation(line: 11, column: 33, scope: !77)
!82 = !DILocation(line: 11, column: 45, scope: !77)
!83 = !DILocation(line: 11, column: 48, scope: !77)
!84 = !DILocation(line: 11, column: 63, scope: !77)
!85 = !DILocation(line: 11, column: 66, scope: !77)
!86 = !DILocation(line: 11, column: 55, scope: !77)
!87 = !DILocation(line: 11, column: 74, scope: !77)
!88 = !DILocation(line: 11, column: 77, scope: !77)
!89 = !DILocation(line: 11, column: 38, scope: !77)
!90 = distinct !DISubprogram(name: "last", scope: !3, file: !3, line: 12, type: !91, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!91 = !DISubroutineType(types: !92)
!92 = !{!15, !44}
!93 = !DILocalVariable(name: "l", arg: 1, scope: !90, file: !3, line: 12, type: !44)
!94 = !DILocation(line: 12, column: 30, scope: !90)
!95 = !DILocation(line: 12, column: 50, scope: !90)
!96 = !DILocation(line: 12, column: 53, scope: !90)
!97 = !DILocation(line: 12, column: 42, scope: !90)
!98 = !DILocation(line: 12, column: 35, scope: !90)
!99 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 14, type: !100, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!100 = !DISubroutineType(types: !101)
!101 = !{!18}
!102 = !DILocation(line: 15, column: 3, scope: !99)
!103 = !DILocation(line: 15, column: 22, scope: !99)
!104 = !DILocation(line: 16, column: 12, scope: !99)
!105 = !DILocation(line: 16, column: 3, scope: !99)
!106 = !DILocation(line: 16, column: 40, scope: !99)
!107 = !DILocation(line: 16, column: 32, scope: !99)
!108 = !DILocation(line: 17, column: 12, scope: !99)
!109 = !DILocation(line: 17, column: 3, scope: !99)
!110 = !DILocation(line: 17, column: 42, scope: !99)
!111 = !DILocation(line: 17, column: 34, scope: !99)
!112 = !DILocation(line: 18, column: 1, scope: !99)

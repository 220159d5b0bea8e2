; ModuleID = 'testdata/cli/planted.c'
source_filename = "testdata/cli/planted.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.queue = type { ptr, ptr }
%struct.anon = type { ptr, ptr }

@total = dso_local global i32 0, align 4, !dbg !0
@north_a = dso_local global i32 0, align 4, !dbg !13
@north_queue = dso_local global %struct.queue zeroinitializer, align 8, !dbg !19
@north_b = dso_local global i32 0, align 4, !dbg !15
@north_c = dso_local global i32 0, align 4, !dbg !17
@shared = dso_local global %struct.anon zeroinitializer, align 8, !dbg !5
@south_a = dso_local global i32 0, align 4, !dbg !25
@south_queue = dso_local global %struct.queue zeroinitializer, align 8, !dbg !31
@south_b = dso_local global i32 0, align 4, !dbg !27
@south_c = dso_local global i32 0, align 4, !dbg !29
@east_a = dso_local global i32 0, align 4, !dbg !33
@east_queue = dso_local global %struct.queue zeroinitializer, align 8, !dbg !39
@east_b = dso_local global i32 0, align 4, !dbg !35
@east_c = dso_local global i32 0, align 4, !dbg !37
@west_a = dso_local global i32 0, align 4, !dbg !41
@west_queue = dso_local global %struct.queue zeroinitializer, align 8, !dbg !47
@west_b = dso_local global i32 0, align 4, !dbg !43
@west_c = dso_local global i32 0, align 4, !dbg !45

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @count(ptr noundef %0) #0 !dbg !57 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !61, !DIExpression(), !62)
  %3 = load ptr, ptr %2, align 8, !dbg !63
  %4 = load i32, ptr %3, align 4, !dbg !64
  %5 = load i32, ptr @total, align 4, !dbg !65
  %6 = add nsw i32 %5, %4, !dbg !65
  store i32 %6, ptr @total, align 4, !dbg !65
  ret void, !dbg !66
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @either(ptr noundef %0, ptr noundef %1) #0 !dbg !67 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !70, !DIExpression(), !71)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !72, !DIExpression(), !73)
  %5 = load i32, ptr @total, align 4, !dbg !74
  %6 = icmp ne i32 %5, 0, !dbg !74
  br i1 %6, label %7, label %9, !dbg !74

7:                                                ; preds = %2
  %8 = load ptr, ptr %3, align 8, !dbg !75
  br label %11, !dbg !74

9:                                                ; preds = %2
  %10 = load ptr, ptr %4, align 8, !dbg !76
  br label %11, !dbg !74

11:                                               ; preds = %9, %7
  %12 = phi ptr [ %8, %7 ], [ %10, %9 ], !dbg !74
  ret ptr %12, !dbg !77
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @north() #0 !dbg !78 {
  %1 = alloca ptr, align 8
  store ptr @north_a, ptr @north_queue, align 8, !dbg !81
  store ptr @north_b, ptr getelementptr inbounds (%struct.queue, ptr @north_queue, i32 0, i32 1), align 8, !dbg !81
  %2 = load ptr, ptr @north_queue, align 8, !dbg !81
  call void @count(ptr noundef %2), !dbg !81
  %3 = load ptr, ptr getelementptr inbounds (%struct.queue, ptr @north_queue, i32 0, i32 1), align 8, !dbg !81
  call void @count(ptr noundef %3), !dbg !81
  call void @count(ptr noundef @north_c), !dbg !81
  store ptr @north_c, ptr getelementptr inbounds (%struct.anon, ptr @shared, i32 0, i32 1), align 8, !dbg !81
    #dbg_declare(ptr %1, !82, !DIExpression(), !81)
  %4 = load ptr, ptr getelementptr inbounds (%struct.anon, ptr @shared, i32 0, i32 1), align 8, !dbg !81
  store ptr %4, ptr %1, align 8, !dbg !81
  %5 = load ptr, ptr %1, align 8, !dbg !81
  store i32 1, ptr %5, align 4, !dbg !81
  ret void, !dbg !81
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @south() #0 !dbg !83 {
  %1 = alloca ptr, align 8
  store ptr @south_a, ptr @south_queue, align 8, !dbg !84
  store ptr @south_b, ptr getelementptr inbounds (%struct.queue, ptr @south_queue, i32 0, i32 1), align 8, !dbg !84
  %2 = load ptr, ptr @south_queue, align 8, !dbg !84
  call void @count(ptr noundef %2), !dbg !84
  %3 = load ptr, ptr getelementptr inbounds (%struct.queue, ptr @south_queue, i32 0, i32 1), align 8, !dbg !84
  call void @count(ptr noundef %3), !dbg !84
  call void @count(ptr noundef @south_c), !dbg !84
  store ptr @south_c, ptr getelementptr inbounds (%struct.anon, ptr @shared, i32 0, i32 1), align 8, !dbg !84
    #dbg_declare(ptr %1, !85, !DIExpression(), !84)
  %4 = load ptr, ptr getelementptr inbounds (%struct.anon, ptr @shared, i32 0, i32 1), align 8, !dbg !84
  store ptr %4, ptr %1, align 8, !dbg !84
  %5 = load ptr, ptr %1, align 8, !dbg !84
  store i32 1, ptr %5, align 4, !dbg !84
  ret void, !dbg !84
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @east() #0 !dbg !86 {
  %1 = alloca ptr, align 8
  store ptr @east_a, ptr @east_queue, align 8, !dbg !87
  store ptr @east_b, ptr getelementptr inbounds (%struct.queue, ptr @east_queue, i32 0, i32 1), align 8, !dbg !87
  %2 = load ptr, ptr @east_queue, align 8, !dbg !87
  call void @count(ptr noundef %2), !dbg !87
  %3 = load ptr, ptr getelementptr inbounds (%struct.queue, ptr @east_queue, i32 0, i32 1), align 8, !dbg !87
  call void @count(ptr noundef %3), !dbg !87
  call void @count(ptr noundef @east_c), !dbg !87
  store ptr @east_c, ptr getelementptr inbounds (%struct.anon, ptr @shared, i32 0, i32 1), align 8, !dbg !87
    #dbg_declare(ptr %1, !88, !DIExpression(), !87)
  %4 = load ptr, ptr getelementptr inbounds (%struct.anon, ptr @shared, i32 0, i32 1), align 8, !dbg !87
  store ptr %4, ptr %1, align 8, !dbg !87
  %5 = load ptr, ptr %1, align 8, !dbg !87
  store i32 1, ptr %5, align 4, !dbg !87
  ret void, !dbg !87
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @west() #0 !dbg !89 {
  %1 = alloca ptr, align 8
  store ptr @west_a, ptr @west_queue, align 8, !dbg !90
  store ptr @west_b, ptr getelementptr inbounds (%struct.queue, ptr @west_queue, i32 0, i32 1), align 8, !dbg !90
  %2 = load ptr, ptr @west_queue, align 8, !dbg !90
  call void @count(ptr noundef %2), !dbg !90
  %3 = load ptr, ptr getelementptr inbounds (%struct.queue, ptr @west_queue, i32 0, i32 1), align 8, !dbg !90
  call void @count(ptr noundef %3), !dbg !90
  call void @count(ptr noundef @west_c), !dbg !90
  store ptr @west_c, ptr getelementptr inbounds (%struct.anon, ptr @shared, i32 0, i32 1), align 8, !dbg !90
    #dbg_declare(ptr %1, !91, !DIExpression(), !90)
  %4 = load ptr, ptr getelementptr inbounds (%struct.anon, ptr @shared, i32 0, i32 1), align 8, !dbg !90
  store ptr %4, ptr %1, align 8, !dbg !90
  %5 = load ptr, ptr %1, align 8, !dbg !90
  store i32 1, ptr %5, align 4, !dbg !90
  ret void, !dbg !90
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !92 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
  call void @north(), !dbg !95
  call void @south(), !dbg !96
  call void @east(), !dbg !97
  call void @west(), !dbg !98
    #dbg_declare(ptr %2, !99, !DIExpression(), !100)
  %4 = call ptr @either(ptr noundef @north_a, ptr noundef null), !dbg !101
  store ptr %4, ptr %2, align 8, !dbg !100
    #dbg_declare(ptr %3, !102, !DIExpression(), !103)
  %5 = call ptr @either(ptr noundef @south_a, ptr noundef null), !dbg !104
  store ptr %5, ptr %3, align 8, !dbg !103
  %6 = load ptr, ptr %2, align 8, !dbg !105
  %7 = load i32, ptr %6, align 4, !dbg !106
  %8 = load ptr, ptr %3, align 8, !dbg !107
  %9 = load i32, ptr %8, align 4, !dbg !108
  %10 = add nsw i32 %7, %9, !dbg !109
  ret i32 %10, !dbg !110
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!49, !50, !51, !52, !53, !54, !55}
!llvm.ident = !{!56}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "total", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cli/planted.c", directory: ".", checksumkind: CSK_MD5, checksum: "6a4e87f0f25472588b5c6627db96894f")
!4 = !{!5, !0, !13, !15, !17, !19, !25, !27, !29, !31, !33, !35, !37, !39, !41, !43, !45, !47}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "shared", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !3, line: 4, size: 128, elements: !8)
!8 = !{!9, !12}
!9 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !7, file: !3, line: 4, baseType: !10, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "scratch", scope: !7, file: !3, line: 4, baseType: !10, size: 64, offset: 64)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "north_a", scope: !2, file: !3, line: 24, type: !11, isLocal: false, isDefinition: true)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "north_b", scope: !2, file: !3, line: 24, type: !11, isLocal: false, isDefinition: true)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "north_c", scope: !2, file: !3, line: 24, type: !11, isLocal: false, isDefinition: true)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "north_queue", scope: !2, file: !3, line: 24, type: !21, isLocal: false, isDefinition: true)
!21 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "queue", file: !3, line: 2, size: 128, elements: !22)
!22 = !{!23, !24}
!23 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !21, file: !3, line: 2, baseType: !10, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_member, name: "last", scope: !21, file: !3, line: 2, baseType: !10, size: 64, offset: 64)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "south_a", scope: !2, file: !3, line: 25, type: !11, isLocal: false, isDefinition: true)
!27 = !DIGlobalVariableExpression(var: !28, expr: !DIExpression())
!28 = distinct !DIGlobalVariable(name: "south_b", scope: !2, file: !3, line: 25, type: !11, isLocal: false, isDefinition: true)
!29 = !DIGlobalVariableExpression(var: !30, expr: !DIExpression())
!30 = distinct !DIGlobalVariable(name: "south_c", scope: !2, file: !3, line: 25, type: !11, isLocal: false, isDefinition: true)
!31 = !DIGlobalVariableExpression(var: !32, expr: !DIExpression())
!32 = distinct !DIGlobalVariable(name: "south_queue", scope: !2, file: !3, line: 25, type: !21, isLocal: false, isDefinition: true)
!33 = !DIGlobalVariableExpression(var: !34, expr: !DIExpression())
!34 = distinct !DIGlobalVariable(name: "east_a", scope: !2, file: !3, line: 26, type: !11, isLocal: false, isDefinition: true)
!35 = !DIGlobalVariableExpression(var: !36, expr: !DIExpression())
!36 = distinct !DIGlobalVariable(name: "east_b", scope: !2, file: !3, line: 26, type: !11, isLocal: false, isDefinition: true)
!37 = !DIGlobalVariableExpression(var: !38, expr: !DIExpression())
!38 = distinct !DIGlobalVariable(name: "east_c", scope: !2, file: !3, line: 26, type: !11, isLocal: false, isDefinition: true)
!39 = !DIGlobalVariableExpression(var: !40, expr: !DIExpression())
!40 = distinct !DIGlobalVariable(name: "east_queue", scope: !2, file: !3, line: 26, type: !21, isLocal: false, isDefinition: true)
!41 = !DIGlobalVariableExpression(var: !42, expr: !DIExpression())
!42 = distinct !DIGlobalVariable(name: "west_a", scope: !2, file: !3, line: 27, type: !11, isLocal: false, isDefinition: true)
!43 = !DIGlobalVariableExpression(var: !44, expr: !DIExpression())
!44 = distinct !DIGlobalVariable(name: "west_b", scope: !2, file: !3, line: 27, type: !11, isLocal: false, isDefinition: true)
!45 = !DIGlobalVariableExpression(var: !46, expr: !DIExpression())
!46 = distinct !DIGlobalVariable(name: "west_c", scope: !2, file: !3, line: 27, type: !11, isLocal: false, isDefinition: true)
!47 = !DIGlobalVariableExpression(var: !48, expr: !DIExpression())
!48 = distinct !DIGlobalVariable(name: "west_queue", scope: !2, file: !3, line: 27, type: !21, isLocal: false, isDefinition: true)
!49 = !{i32 7, !"Dwarf Version", i32 5}
!50 = !{i32 2, !"Debug Info Version", i32 3}
!51 = !{i32 1, !"wchar_size", i32 4}
!52 = !{i32 8, !"PIC Level", i32 2}
!53 = !{i32 7, !"PIE Level", i32 2}
!54 = !{i32 7, !"uwtable", i32 2}
!55 = !{i32 7, !"frame-pointer", i32 2}
!56 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!57 = distinct !DISubprogram(name: "count", scope: !3, file: !3, line: 8, type: !58, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !60)
!58 = !DISubroutineType(types: !59)
!59 = !{null, !10}
!60 = !{}
!61 = !DILocalVariable(name: "item", arg: 1, scope: !57, file: !3, line: 8, type: !10)
!62 = !DILocation(line: 8, column: 17, scope: !57)
!63 = !DILocation(line: 8, column: 35, scope: !57)
!64 = !DILocation(line: 8, column: 34, scope: !57)
!65 = !DILocation(line: 8, column: 31, scope: !57)
!66 = !DILocation(line: 8, column: 41, scope: !57)
!67 = distinct !DISubprogram(name: "either", scope: !3, file: !3, line: 10, type: !68, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !60)
!68 = !DISubroutineType(types: !69)
!69 = !{!10, !10, !10}
!70 = !DILocalVariable(name: "a", arg: 1, scope: !67, file: !3, line: 10, type: !10)
!71 = !DILocation(line: 10, column: 18, scope: !67)
!72 = !DILocalVariable(name: "b", arg: 2, scope: !67, file: !3, line: 10, type: !10)
!73 = !DILocation(line: 10, column: 26, scope: !67)
!74 = !DILocation(line: 10, column: 38, scope: !67)
!75 = !DILocation(line: 10, column: 46, scope: !67)
!76 = !DILocation(line: 10, column: 50, scope: !67)
!77 = !DILocation(line: 10, column: 31, scope: !67)
!78 = distinct !DISubprogram(name: "north", scope: !3, file: !3, line: 24, type: !79, scopeLine: 24, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !60)
!79 = !DISubroutineType(types: !80)
!80 = !{null}
!81 = !DILocation(line: 24, column: 1, scope: !78)
!82 = !DILocalVariable(name: "mine", scope: !78, file: !3, line: 24, type: !10)
!83 = distinct !DISubprogram(name: "south", scope: !3, file: !3, line: 25, type: !79, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !60)
!84 = !DILocation(line: 25, column: 1, scope: !83)
!85 = !DILocalVariable(name: "mine", scope: !83, file: !3, line: 25, type: !10)
!86 = distinct !DISubprogram(name: "east", scope: !3, file: !3, line: 26, type: !79, scopeLine: 26, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !60)
!87 = !DILocation(line: 26, column: 1, scope: !86)
!88 = !DILocalVariable(name: "mine", scope: !86, file: !3, line: 26, type: !10)
!89 = distinct !DISubprogram(name: "west", scope: !3, file: !3, line: 27, type: !79, scopeLine: 27, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !60)
!90 = !DILocation(line: 27, column: 1, scope: !89)
!91 = !DILocalVariable(name: "mine", scope: !89, file: !3, line: 27, type: !10)
!92 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 29, type: !93, scopeLine: 30, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !60)
!93 = !DISubroutineType(types: !94)
!94 = !{!11}
!95 = !DILocation(line: 31, column: 2, scope: !92)
!96 = !DILocation(line: 31, column: 11, scope: !92)
!97 = !DILocation(line: 31, column: 20, scope: !92)
!98 = !DILocation(line: 31, column: 28, scope: !92)
!99 = !DILocalVariable(name: "n", scope: !92, file: !3, line: 32, type: !10)
!100 = !DILocation(line: 32, column: 7, scope: !92)
!101 = !DILocation(line: 32, column: 11, scope: !92)
!102 = !DILocalVariable(name: "s", scope: !92, file: !3, line: 33, type: !10)
!103 = !DILocation(line: 33, column: 7, scope: !92)
!104 = !DILocation(line: 33, column: 11, scope: !92)
!105 = !DILocation(line: 34, column: 10, scope: !92)
!106 = !DILocation(line: 34, column: 9, scope: !92)
!107 = !DILocation(line: 34, column: 15, scope: !92)
!108 = !DILocation(line: 34, column: 14, scope: !92)
!109 = !DILocation(line: 34, column: 12, scope: !92)
!110 = !DILocation(line: 34, column: 2, scope: !92)

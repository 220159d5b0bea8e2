; ModuleID = 'testdata/cases/types/list_step.c'
source_filename = "testdata/cases/types/list_step.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.queue = type { ptr, ptr }
%struct.item = type { ptr, ptr, ptr }

@one = dso_local global i32 1, align 4, !dbg !0
@queue = dso_local global %struct.queue zeroinitializer, align 8, !dbg !17
@data = dso_local global i32 0, align 4, !dbg !23
@any = dso_local global [2 x ptr] zeroinitializer, align 16, !dbg !25
@zero = dso_local global i32 0, align 4, !dbg !31

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @append(ptr noundef %0, ptr noundef %1) #0 !dbg !42 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !47, !DIExpression(), !48)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !49, !DIExpression(), !50)
  %5 = load ptr, ptr %4, align 8, !dbg !51
  %6 = getelementptr inbounds %struct.item, ptr %5, i32 0, i32 1, !dbg !52
  store ptr null, ptr %6, align 8, !dbg !53
  %7 = load ptr, ptr %3, align 8, !dbg !54
  %8 = getelementptr inbounds %struct.queue, ptr %7, i32 0, i32 1, !dbg !55
  %9 = load ptr, ptr %8, align 8, !dbg !55
  %10 = load ptr, ptr %4, align 8, !dbg !56
  %11 = getelementptr inbounds %struct.item, ptr %10, i32 0, i32 2, !dbg !57
  store ptr %9, ptr %11, align 8, !dbg !58
  %12 = load ptr, ptr %4, align 8, !dbg !59
  %13 = load ptr, ptr %3, align 8, !dbg !60
  %14 = getelementptr inbounds %struct.queue, ptr %13, i32 0, i32 1, !dbg !61
  %15 = load ptr, ptr %14, align 8, !dbg !61
  store ptr %12, ptr %15, align 8, !dbg !62
  %16 = load ptr, ptr %4, align 8, !dbg !63
  %17 = getelementptr inbounds %struct.item, ptr %16, i32 0, i32 1, !dbg !64
  %18 = load ptr, ptr %3, align 8, !dbg !65
  %19 = getelementptr inbounds %struct.queue, ptr %18, i32 0, i32 1, !dbg !66
  store ptr %17, ptr %19, align 8, !dbg !67
  ret void, !dbg !68
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @last(ptr noundef %0) #0 !dbg !69 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !72, !DIExpression(), !73)
  %3 = load ptr, ptr %2, align 8, !dbg !74
  %4 = getelementptr inbounds %struct.queue, ptr %3, i32 0, i32 1, !dbg !75
  %5 = load ptr, ptr %4, align 8, !dbg !75
  %6 = getelementptr inbounds i8, ptr %5, i64 -8, !dbg !76
  ret ptr %6, !dbg !77
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !78 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
    #dbg_declare(ptr %1, !81, !DIExpression(), !82)
  %3 = call noalias ptr @malloc(i64 noundef 24) #3, !dbg !83
  store ptr %3, ptr %1, align 8, !dbg !82
  store ptr @queue, ptr getelementptr inbounds (%struct.queue, ptr @queue, i32 0, i32 1), align 8, !dbg !84
  %4 = load ptr, ptr %1, align 8, !dbg !85
  %5 = getelementptr inbounds %struct.item, ptr %4, i32 0, i32 0, !dbg !86
  store ptr @data, ptr %5, align 8, !dbg !87
  %6 = load ptr, ptr %1, align 8, !dbg !88
  call void @append(ptr noundef @queue, ptr noundef %6), !dbg !89
  %7 = load ptr, ptr %1, align 8, !dbg !90
  %8 = load volatile i32, ptr @zero, align 4, !dbg !91
  %9 = sext i32 %8 to i64, !dbg !92
  %10 = getelementptr inbounds [2 x ptr], ptr @any, i64 0, i64 %9, !dbg !92
  store ptr %7, ptr %10, align 8, !dbg !93
  %11 = load ptr, ptr %1, align 8, !dbg !94
  %12 = getelementptr inbounds %struct.item, ptr %11, i32 0, i32 2, !dbg !95
  %13 = load volatile i32, ptr @one, align 4, !dbg !96
  %14 = sext i32 %13 to i64, !dbg !97
  %15 = getelementptr inbounds [2 x ptr], ptr @any, i64 0, i64 %14, !dbg !97
  store ptr %12, ptr %15, align 8, !dbg !98
    #dbg_declare(ptr %2, !99, !DIExpression(), !100)
  %16 = load volatile i32, ptr @zero, align 4, !dbg !101
  %17 = sext i32 %16 to i64, !dbg !102
  %18 = getelementptr inbounds [2 x ptr], ptr @any, i64 0, i64 %17, !dbg !102
  %19 = load ptr, ptr %18, align 8, !dbg !102
  store ptr %19, ptr %2, align 8, !dbg !100
  %20 = load ptr, ptr %2, align 8, !dbg !103
  %21 = getelementptr inbounds %struct.item, ptr %20, i32 0, i32 1, !dbg !104
  %22 = load volatile i32, ptr @one, align 4, !dbg !105
  %23 = sext i32 %22 to i64, !dbg !106
  %24 = getelementptr inbounds [2 x ptr], ptr @any, i64 0, i64 %23, !dbg !106
  store ptr %21, ptr %24, align 8, !dbg !107
  %25 = call ptr @last(ptr noundef @queue), !dbg !108
  %26 = load ptr, ptr %1, align 8, !dbg !109
  call void @MAYALIAS(ptr noundef %25, ptr noundef %26) #4, !dbg !110
  %27 = load ptr, ptr %2, align 8, !dbg !111
  %28 = getelementptr inbounds %struct.item, ptr %27, i32 0, i32 0, !dbg !112
  %29 = load ptr, ptr %28, align 8, !dbg !112
  call void @MAYALIAS(ptr noundef %29, ptr noundef @data) #4, !dbg !113
  %30 = load ptr, ptr @queue, align 8, !dbg !114
  call void @NOALIAS(ptr noundef %30, ptr noundef @data) #4, !dbg !115
  %31 = load ptr, ptr %2, align 8, !dbg !116
  %32 = getelementptr inbounds %struct.item, ptr %31, i32 0, i32 0, !dbg !117
  %33 = load ptr, ptr %32, align 8, !dbg !117
  %34 = load ptr, ptr %1, align 8, !dbg !118
  call void @NOALIAS(ptr noundef %33, ptr noundef %34) #4, !dbg !119
  ret i32 0, !dbg !120
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!34, !35, !36, !37, !38, !39, !40}
!llvm.ident = !{!41}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "one", scope: !2, file: !3, line: 10, type: !33, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !16, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/list_step.c", directory: ".", checksumkind: CSK_MD5, checksum: "9223175023c006346febec0a0808a232")
!4 = !{!5, !14}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "item", file: !3, line: 4, size: 192, elements: !7)
!7 = !{!8, !11, !12}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !6, file: !3, line: 4, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !6, file: !3, line: 4, baseType: !5, size: 64, offset: 64)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "back", scope: !6, file: !3, line: 4, baseType: !13, size: 64, offset: 128)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !5, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!15 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!16 = !{!0, !17, !23, !25, !31}
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "queue", scope: !2, file: !3, line: 5, type: !19, isLocal: false, isDefinition: true)
!19 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "queue", file: !3, line: 5, size: 128, elements: !20)
!20 = !{!21, !22}
!21 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !19, file: !3, line: 5, baseType: !5, size: 64)
!22 = !DIDerivedType(tag: DW_TAG_member, name: "last", scope: !19, file: !3, line: 5, baseType: !13, size: 64, offset: 64)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "data", scope: !2, file: !3, line: 6, type: !10, isLocal: false, isDefinition: true)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "any", scope: !2, file: !3, line: 9, type: !27, isLocal: false, isDefinition: true)
!27 = !DICompositeType(tag: DW_TAG_array_type, baseType: !28, size: 128, elements: !29)
!28 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!29 = !{!30}
!30 = !DISubrange(count: 2)
!31 = !DIGlobalVariableExpression(var: !32, expr: !DIExpression())
!32 = distinct !DIGlobalVariable(name: "zero", scope: !2, file: !3, line: 10, type: !33, isLocal: false, isDefinition: true)
!33 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !10)
!34 = !{i32 7, !"Dwarf Version", i32 5}
!35 = !{i32 2, !"Debug Info Version", i32 3}
!36 = !{i32 1, !"wchar_size", i32 4}
!37 = !{i32 8, !"PIC Level", i32 2}
!38 = !{i32 7, !"PIE Level", i32 2}
!39 = !{i32 7, !"uwtable", i32 2}
!40 = !{i32 7, !"frame-pointer", i32 2}
!41 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!42 = distinct !DISubprogram(name: "append", scope: !3, file: !3, line: 7, type: !43, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !46)
!43 = !DISubroutineType(types: !44)
!44 = !{null, !45, !5}
!45 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!46 = !{}
!47 = !DILocalVariable(name: "q", arg: 1, scope: !42, file: !3, line: 7, type: !45)
!48 = !DILocation(line: 7, column: 32, scope: !42)
!49 = !DILocalVariable(name: "i", arg: 2, scope: !42, file: !3, line: 7, type: !5)
!50 = !DILocation(line: 7, column: 48, scope: !42)
!51 = !DILocation(line: 7, column: 53, scope: !42)
!52 = !DILocation(line: 7, column: 56, scope: !42)
!53 = !DILocation(line: 7, column: 61, scope: !42)
!54 = !DILocation(line: 7, column: 76, scope: !42)
!55 = !DILocation(line: 7, column: 79, scope: !42)
!56 = !DILocation(line: 7, column: 66, scope: !42)
!57 = !DILocation(line: 7, column: 69, scope: !42)
!58 = !DILocation(line: 7, column: 74, scope: !42)
!59 = !DILocation(line: 7, column: 96, scope: !42)
!60 = !DILocation(line: 7, column: 86, scope: !42)
!61 = !DILocation(line: 7, column: 89, scope: !42)
!62 = !DILocation(line: 7, column: 94, scope: !42)
!63 = !DILocation(line: 7, column: 110, scope: !42)
!64 = !DILocation(line: 7, column: 113, scope: !42)
!65 = !DILocation(line: 7, column: 99, scope: !42)
!66 = !DILocation(line: 7, column: 102, scope: !42)
!67 = !DILocation(line: 7, column: 107, scope: !42)
!68 = !DILocation(line: 7, column: 119, scope: !42)
!69 = distinct !DISubprogram(name: "last", scope: !3, file: !3, line: 8, type: !70, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !46)
!70 = !DISubroutineType(types: !71)
!71 = !{!5, !45}
!72 = !DILocalVariable(name: "q", arg: 1, scope: !69, file: !3, line: 8, type: !45)
!73 = !DILocation(line: 8, column: 38, scope: !69)
!74 = !DILocation(line: 8, column: 74, scope: !69)
!75 = !DILocation(line: 8, column: 77, scope: !69)
!76 = !DILocation(line: 8, column: 82, scope: !69)
!77 = !DILocation(line: 8, column: 43, scope: !69)
!78 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !79, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !46)
!79 = !DISubroutineType(types: !80)
!80 = !{!10}
!81 = !DILocalVariable(name: "i", scope: !78, file: !3, line: 12, type: !5)
!82 = !DILocation(line: 12, column: 16, scope: !78)
!83 = !DILocation(line: 12, column: 20, scope: !78)
!84 = !DILocation(line: 13, column: 14, scope: !78)
!85 = !DILocation(line: 13, column: 30, scope: !78)
!86 = !DILocation(line: 13, column: 33, scope: !78)
!87 = !DILocation(line: 13, column: 38, scope: !78)
!88 = !DILocation(line: 14, column: 18, scope: !78)
!89 = !DILocation(line: 14, column: 3, scope: !78)
!90 = !DILocation(line: 15, column: 15, scope: !78)
!91 = !DILocation(line: 15, column: 7, scope: !78)
!92 = !DILocation(line: 15, column: 3, scope: !78)
!93 = !DILocation(line: 15, column: 13, scope: !78)
!94 = !DILocation(line: 15, column: 30, scope: !78)
!95 = !DILocation(line: 15, column: 33, scope: !78)
!96 = !DILocation(line: 15, column: 22, scope: !78)
!97 = !DILocation(line: 15, column: 18, scope: !78)
!98 = !DILocation(line: 15, column: 27, scope: !78)
!99 = !DILocalVariable(name: "again", scope: !78, file: !3, line: 16, type: !5)
!100 = !DILocation(line: 16, column: 16, scope: !78)
!101 = !DILocation(line: 16, column: 28, scope: !78)
!102 = !DILocation(line: 16, column: 24, scope: !78)
!103 = !DILocation(line: 17, column: 15, scope: !78)
!104 = !DILocation(line: 17, column: 22, scope: !78)
!105 = !DILocation(line: 17, column: 7, scope: !78)
!106 = !DILocation(line: 17, column: 3, scope: !78)
!107 = !DILocation(line: 17, column: 12, scope: !78)
!108 = !DILocation(line: 18, column: 12, scope: !78)
!109 = !DILocation(line: 18, column: 26, scope: !78)
!110 = !DILocation(line: 18, column: 3, scope: !78)
!111 = !DILocation(line: 19, column: 12, scope: !78)
!112 = !DILocation(line: 19, column: 19, scope: !78)
!113 = !DILocation(line: 19, column: 3, scope: !78)
!114 = !DILocation(line: 20, column: 17, scope: !78)
!115 = !DILocation(line: 20, column: 3, scope: !78)
!116 = !DILocation(line: 21, column: 11, scope: !78)
!117 = !DILocation(line: 21, column: 18, scope: !78)
!118 = !DILocation(line: 21, column: 24, scope: !78)
!119 = !DILocation(line: 21, column: 3, scope: !78)
!120 = !DILocation(line: 22, column: 1, scope: !78)

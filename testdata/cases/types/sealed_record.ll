; ModuleID = 'testdata/cases/types/sealed_record.c'
source_filename = "testdata/cases/types/sealed_record.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.arena = type { ptr }
%struct.hooks = type { ptr, ptr }
%struct.window = type { ptr, ptr }

@opened = dso_local global ptr null, align 8, !dbg !0
@closed = dso_local global ptr null, align 8, !dbg !36
@arena = dso_local global %struct.arena zeroinitializer, align 8, !dbg !23
@current = dso_local global ptr null, align 8, !dbg !5
@hooks = dso_local global %struct.hooks zeroinitializer, align 8, !dbg !14
@anything = dso_local global [4 x ptr] zeroinitializer, align 16, !dbg !29
@x = dso_local global i32 0, align 4, !dbg !34

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @on_open(ptr noundef %0) #0 !dbg !46 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !48, !DIExpression(), !49)
  %3 = load ptr, ptr %2, align 8, !dbg !50
  store ptr %3, ptr @opened, align 8, !dbg !51
  ret void, !dbg !52
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @on_close(ptr noundef %0) #0 !dbg !53 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !54, !DIExpression(), !55)
  %3 = load ptr, ptr %2, align 8, !dbg !56
  store ptr %3, ptr @closed, align 8, !dbg !57
  ret void, !dbg !58
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @smear(ptr noundef %0, ptr noundef %1, i64 noundef %2) #0 !dbg !59 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca i64, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !65, !DIExpression(), !66)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !67, !DIExpression(), !68)
  store i64 %2, ptr %6, align 8
    #dbg_declare(ptr %6, !69, !DIExpression(), !70)
  %7 = load ptr, ptr %4, align 8, !dbg !71
  %8 = load ptr, ptr %5, align 8, !dbg !72
  %9 = load i64, ptr %6, align 8, !dbg !73
  call void @llvm.memcpy.p0.p0.i64(ptr align 1 %7, ptr align 1 %8, i64 %9, i1 false), !dbg !74
  ret void, !dbg !75
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !76 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !82, !DIExpression(), !83)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !84, !DIExpression(), !85)
    #dbg_declare(ptr %5, !86, !DIExpression(), !87)
  %6 = load i32, ptr %3, align 4, !dbg !88
  %7 = mul nsw i32 %6, 64, !dbg !89
  %8 = sext i32 %7 to i64, !dbg !88
  %9 = call noalias ptr @malloc(i64 noundef %8) #5, !dbg !90
  store ptr %9, ptr %5, align 8, !dbg !87
  %10 = load ptr, ptr %5, align 8, !dbg !91
  store ptr %10, ptr @arena, align 8, !dbg !92
  %11 = call noalias ptr @calloc(i64 noundef 1, i64 noundef 16) #6, !dbg !93
  store ptr %11, ptr @current, align 8, !dbg !94
  %12 = load ptr, ptr @current, align 8, !dbg !95
  %13 = load ptr, ptr @current, align 8, !dbg !96
  %14 = getelementptr inbounds %struct.window, ptr %13, i32 0, i32 0, !dbg !97
  store ptr %12, ptr %14, align 8, !dbg !98
  store ptr @on_open, ptr @hooks, align 8, !dbg !99
  store ptr @on_close, ptr getelementptr inbounds (%struct.hooks, ptr @hooks, i32 0, i32 1), align 8, !dbg !100
  store ptr @arena, ptr @anything, align 16, !dbg !101
  %15 = load ptr, ptr @current, align 8, !dbg !102
  store ptr %15, ptr getelementptr inbounds ([4 x ptr], ptr @anything, i64 0, i64 1), align 8, !dbg !103
  store ptr @hooks, ptr getelementptr inbounds ([4 x ptr], ptr @anything, i64 0, i64 2), align 16, !dbg !104
  %16 = load i32, ptr %3, align 4, !dbg !105
  %17 = sext i32 %16 to i64, !dbg !106
  %18 = getelementptr inbounds [4 x ptr], ptr @anything, i64 0, i64 %17, !dbg !106
  %19 = load ptr, ptr %18, align 8, !dbg !106
  %20 = load i32, ptr %3, align 4, !dbg !107
  %21 = sub nsw i32 %20, 1, !dbg !108
  %22 = sext i32 %21 to i64, !dbg !109
  %23 = getelementptr inbounds [4 x ptr], ptr @anything, i64 0, i64 %22, !dbg !109
  %24 = load ptr, ptr %23, align 8, !dbg !109
  %25 = load i32, ptr %3, align 4, !dbg !110
  %26 = sub nsw i32 %25, 1, !dbg !111
  %27 = sext i32 %26 to i64, !dbg !110
  call void @smear(ptr noundef %19, ptr noundef %24, i64 noundef %27), !dbg !112
  %28 = load ptr, ptr @current, align 8, !dbg !113
  %29 = getelementptr inbounds %struct.window, ptr %28, i32 0, i32 0, !dbg !114
  %30 = load ptr, ptr %29, align 8, !dbg !114
  %31 = load ptr, ptr @current, align 8, !dbg !115
  call void @MAYALIAS(ptr noundef %30, ptr noundef %31) #7, !dbg !116
  %32 = load ptr, ptr @current, align 8, !dbg !117
  %33 = getelementptr inbounds %struct.window, ptr %32, i32 0, i32 0, !dbg !118
  %34 = load ptr, ptr %33, align 8, !dbg !118
  %35 = load ptr, ptr %5, align 8, !dbg !119
  call void @NOALIAS(ptr noundef %34, ptr noundef %35) #7, !dbg !120
  %36 = load ptr, ptr getelementptr inbounds (%struct.hooks, ptr @hooks, i32 0, i32 1), align 8, !dbg !121
  call void %36(ptr noundef @x), !dbg !122
  %37 = load ptr, ptr @closed, align 8, !dbg !123
  call void @MAYALIAS(ptr noundef %37, ptr noundef @x) #7, !dbg !124
  %38 = load ptr, ptr @opened, align 8, !dbg !125
  call void @NOALIAS(ptr noundef %38, ptr noundef @x) #7, !dbg !126
  ret i32 0, !dbg !127
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #2

; Function Attrs: nounwind allocsize(0,1)
declare noalias ptr @calloc(i64 noundef, i64 noundef) #3

declare void @MAYALIAS(ptr noundef, ptr noundef) #4

declare void @NOALIAS(ptr noundef, ptr noundef) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind allocsize(0) }
attributes #6 = { nounwind allocsize(0,1) }
attributes #7 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!38, !39, !40, !41, !42, !43, !44}
!llvm.ident = !{!45}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "opened", scope: !2, file: !3, line: 9, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/sealed_record.c", directory: ".", checksumkind: CSK_MD5, checksum: "cc10126556f993229668c3cfaf03e417")
!4 = !{!5, !14, !23, !29, !34, !0, !36}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "current", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "window", file: !3, line: 5, size: 128, elements: !9)
!9 = !{!10, !11}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !8, file: !3, line: 5, baseType: !7, size: 64)
!11 = !DIDerivedType(tag: DW_TAG_member, name: "title", scope: !8, file: !3, line: 5, baseType: !12, size: 64, offset: 64)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "hooks", scope: !2, file: !3, line: 6, type: !16, isLocal: false, isDefinition: true)
!16 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "hooks", file: !3, line: 6, size: 128, elements: !17)
!17 = !{!18, !22}
!18 = !DIDerivedType(tag: DW_TAG_member, name: "open", scope: !16, file: !3, line: 6, baseType: !19, size: 64)
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = !DISubroutineType(types: !21)
!21 = !{null, !12}
!22 = !DIDerivedType(tag: DW_TAG_member, name: "close", scope: !16, file: !3, line: 6, baseType: !19, size: 64, offset: 64)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !3, line: 7, type: !25, isLocal: false, isDefinition: true)
!25 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "arena", file: !3, line: 7, size: 64, elements: !26)
!26 = !{!27}
!27 = !DIDerivedType(tag: DW_TAG_member, name: "memory", scope: !25, file: !3, line: 7, baseType: !28, size: 64)
!28 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!29 = !DIGlobalVariableExpression(var: !30, expr: !DIExpression())
!30 = distinct !DIGlobalVariable(name: "anything", scope: !2, file: !3, line: 8, type: !31, isLocal: false, isDefinition: true)
!31 = !DICompositeType(tag: DW_TAG_array_type, baseType: !28, size: 256, elements: !32)
!32 = !{!33}
!33 = !DISubrange(count: 4)
!34 = !DIGlobalVariableExpression(var: !35, expr: !DIExpression())
!35 = distinct !DIGlobalVariable(name: "x", scope: !2, file: !3, line: 9, type: !13, isLocal: false, isDefinition: true)
!36 = !DIGlobalVariableExpression(var: !37, expr: !DIExpression())
!37 = distinct !DIGlobalVariable(name: "closed", scope: !2, file: !3, line: 9, type: !12, isLocal: false, isDefinition: true)
!38 = !{i32 7, !"Dwarf Version", i32 5}
!39 = !{i32 2, !"Debug Info Version", i32 3}
!40 = !{i32 1, !"wchar_size", i32 4}
!41 = !{i32 8, !"PIC Level", i32 2}
!42 = !{i32 7, !"PIE Level", i32 2}
!43 = !{i32 7, !"uwtable", i32 2}
!44 = !{i32 7, !"frame-pointer", i32 2}
!45 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!46 = distinct !DISubprogram(name: "on_open", scope: !3, file: !3, line: 10, type: !20, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!47 = !{}
!48 = !DILocalVariable(name: "p", arg: 1, scope: !46, file: !3, line: 10, type: !12)
!49 = !DILocation(line: 10, column: 19, scope: !46)
!50 = !DILocation(line: 10, column: 33, scope: !46)
!51 = !DILocation(line: 10, column: 31, scope: !46)
!52 = !DILocation(line: 10, column: 36, scope: !46)
!53 = distinct !DISubprogram(name: "on_close", scope: !3, file: !3, line: 11, type: !20, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!54 = !DILocalVariable(name: "p", arg: 1, scope: !53, file: !3, line: 11, type: !12)
!55 = !DILocation(line: 11, column: 20, scope: !53)
!56 = !DILocation(line: 11, column: 34, scope: !53)
!57 = !DILocation(line: 11, column: 32, scope: !53)
!58 = !DILocation(line: 11, column: 37, scope: !53)
!59 = distinct !DISubprogram(name: "smear", scope: !3, file: !3, line: 13, type: !60, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!60 = !DISubroutineType(types: !61)
!61 = !{null, !28, !28, !62}
!62 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !63, line: 18, baseType: !64)
!63 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!64 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!65 = !DILocalVariable(name: "to", arg: 1, scope: !59, file: !3, line: 13, type: !28)
!66 = !DILocation(line: 13, column: 23, scope: !59)
!67 = !DILocalVariable(name: "from", arg: 2, scope: !59, file: !3, line: 13, type: !28)
!68 = !DILocation(line: 13, column: 33, scope: !59)
!69 = !DILocalVariable(name: "n", arg: 3, scope: !59, file: !3, line: 13, type: !62)
!70 = !DILocation(line: 13, column: 46, scope: !59)
!71 = !DILocation(line: 13, column: 58, scope: !59)
!72 = !DILocation(line: 13, column: 62, scope: !59)
!73 = !DILocation(line: 13, column: 68, scope: !59)
!74 = !DILocation(line: 13, column: 51, scope: !59)
!75 = !DILocation(line: 13, column: 72, scope: !59)
!76 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 15, type: !77, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!77 = !DISubroutineType(types: !78)
!78 = !{!13, !13, !79}
!79 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !80, size: 64)
!80 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !81, size: 64)
!81 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!82 = !DILocalVariable(name: "argc", arg: 1, scope: !76, file: !3, line: 15, type: !13)
!83 = !DILocation(line: 15, column: 14, scope: !76)
!84 = !DILocalVariable(name: "argv", arg: 2, scope: !76, file: !3, line: 15, type: !79)
!85 = !DILocation(line: 15, column: 27, scope: !76)
!86 = !DILocalVariable(name: "memory", scope: !76, file: !3, line: 16, type: !28)
!87 = !DILocation(line: 16, column: 9, scope: !76)
!88 = !DILocation(line: 16, column: 25, scope: !76)
!89 = !DILocation(line: 16, column: 30, scope: !76)
!90 = !DILocation(line: 16, column: 18, scope: !76)
!91 = !DILocation(line: 17, column: 18, scope: !76)
!92 = !DILocation(line: 17, column: 16, scope: !76)
!93 = !DILocation(line: 18, column: 13, scope: !76)
!94 = !DILocation(line: 18, column: 11, scope: !76)
!95 = !DILocation(line: 19, column: 19, scope: !76)
!96 = !DILocation(line: 19, column: 3, scope: !76)
!97 = !DILocation(line: 19, column: 12, scope: !76)
!98 = !DILocation(line: 19, column: 17, scope: !76)
!99 = !DILocation(line: 20, column: 14, scope: !76)
!100 = !DILocation(line: 21, column: 15, scope: !76)
!101 = !DILocation(line: 22, column: 15, scope: !76)
!102 = !DILocation(line: 23, column: 17, scope: !76)
!103 = !DILocation(line: 23, column: 15, scope: !76)
!104 = !DILocation(line: 24, column: 15, scope: !76)
!105 = !DILocation(line: 25, column: 18, scope: !76)
!106 = !DILocation(line: 25, column: 9, scope: !76)
!107 = !DILocation(line: 25, column: 34, scope: !76)
!108 = !DILocation(line: 25, column: 39, scope: !76)
!109 = !DILocation(line: 25, column: 25, scope: !76)
!110 = !DILocation(line: 25, column: 45, scope: !76)
!111 = !DILocation(line: 25, column: 50, scope: !76)
!112 = !DILocation(line: 25, column: 3, scope: !76)
!113 = !DILocation(line: 27, column: 12, scope: !76)
!114 = !DILocation(line: 27, column: 21, scope: !76)
!115 = !DILocation(line: 27, column: 27, scope: !76)
!116 = !DILocation(line: 27, column: 3, scope: !76)
!117 = !DILocation(line: 28, column: 11, scope: !76)
!118 = !DILocation(line: 28, column: 20, scope: !76)
!119 = !DILocation(line: 28, column: 26, scope: !76)
!120 = !DILocation(line: 28, column: 3, scope: !76)
!121 = !DILocation(line: 29, column: 9, scope: !76)
!122 = !DILocation(line: 29, column: 3, scope: !76)
!123 = !DILocation(line: 30, column: 12, scope: !76)
!124 = !DILocation(line: 30, column: 3, scope: !76)
!125 = !DILocation(line: 31, column: 11, scope: !76)
!126 = !DILocation(line: 31, column: 3, scope: !76)
!127 = !DILocation(line: 32, column: 1, scope: !76)

; ModuleID = 'testdata/cases/flow/heap_contexts.c'
source_filename = "testdata/cases/flow/heap_contexts.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.node = type { ptr, ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @push(ptr noundef %0, ptr noundef %1) #0 !dbg !16 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !26, !DIExpression(), !27)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !28, !DIExpression(), !29)
    #dbg_declare(ptr %5, !30, !DIExpression(), !31)
  %6 = call noalias ptr @malloc(i64 noundef 16) #4, !dbg !32
  store ptr %6, ptr %5, align 8, !dbg !31
  %7 = load ptr, ptr %3, align 8, !dbg !33
  %8 = load ptr, ptr %5, align 8, !dbg !34
  %9 = getelementptr inbounds %struct.node, ptr %8, i32 0, i32 0, !dbg !35
  store ptr %7, ptr %9, align 8, !dbg !36
  %10 = load ptr, ptr %4, align 8, !dbg !37
  %11 = load ptr, ptr %5, align 8, !dbg !38
  %12 = getelementptr inbounds %struct.node, ptr %11, i32 0, i32 1, !dbg !39
  store ptr %10, ptr %12, align 8, !dbg !40
  %13 = load ptr, ptr %5, align 8, !dbg !41
  ret ptr %13, !dbg !42
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @put(ptr noundef %0, ptr noundef %1) #0 !dbg !43 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !46, !DIExpression(), !47)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !48, !DIExpression(), !49)
  %5 = load ptr, ptr %4, align 8, !dbg !50
  %6 = load ptr, ptr %3, align 8, !dbg !51
  %7 = getelementptr inbounds %struct.node, ptr %6, i32 0, i32 1, !dbg !52
  store ptr %5, ptr %7, align 8, !dbg !53
  ret void, !dbg !54
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @get(ptr noundef %0) #0 !dbg !55 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !58, !DIExpression(), !59)
  %3 = load ptr, ptr %2, align 8, !dbg !60
  %4 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 1, !dbg !61
  %5 = load ptr, ptr %4, align 8, !dbg !61
  ret ptr %5, !dbg !62
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @last(ptr noundef %0) #0 !dbg !63 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !64, !DIExpression(), !65)
  br label %3, !dbg !66

3:                                                ; preds = %8, %1
  %4 = load ptr, ptr %2, align 8, !dbg !67
  %5 = getelementptr inbounds %struct.node, ptr %4, i32 0, i32 0, !dbg !68
  %6 = load ptr, ptr %5, align 8, !dbg !68
  %7 = icmp ne ptr %6, null, !dbg !66
  br i1 %7, label %8, label %12, !dbg !66

8:                                                ; preds = %3
  %9 = load ptr, ptr %2, align 8, !dbg !69
  %10 = getelementptr inbounds %struct.node, ptr %9, i32 0, i32 0, !dbg !70
  %11 = load ptr, ptr %10, align 8, !dbg !70
  store ptr %11, ptr %2, align 8, !dbg !71
  br label %3, !dbg !66, !llvm.loop !72

12:                                               ; preds = %3
  %13 = load ptr, ptr %2, align 8, !dbg !74
  %14 = getelementptr inbounds %struct.node, ptr %13, i32 0, i32 1, !dbg !75
  %15 = load ptr, ptr %14, align 8, !dbg !75
  ret ptr %15, !dbg !76
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !77 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
    #dbg_declare(ptr %1, !80, !DIExpression(), !81)
  %3 = call noalias ptr @calloc(i64 noundef 1, i64 noundef 16) #5, !dbg !82
  store ptr %3, ptr %1, align 8, !dbg !81
    #dbg_declare(ptr %2, !83, !DIExpression(), !84)
  %4 = call noalias ptr @calloc(i64 noundef 1, i64 noundef 16) #5, !dbg !85
  store ptr %4, ptr %2, align 8, !dbg !84
  %5 = load ptr, ptr %1, align 8, !dbg !86
  call void @put(ptr noundef %5, ptr noundef @a), !dbg !87
  %6 = load ptr, ptr %2, align 8, !dbg !88
  call void @put(ptr noundef %6, ptr noundef @b), !dbg !89
  %7 = load ptr, ptr %1, align 8, !dbg !90
  %8 = call ptr @get(ptr noundef %7), !dbg !91
  call void @MAYALIAS(ptr noundef %8, ptr noundef @a) #6, !dbg !92
  %9 = load ptr, ptr %1, align 8, !dbg !93
  %10 = call ptr @get(ptr noundef %9), !dbg !94
  %11 = load ptr, ptr %2, align 8, !dbg !95
  %12 = call ptr @get(ptr noundef %11), !dbg !96
  call void @NOALIAS(ptr noundef %10, ptr noundef %12) #6, !dbg !97
  %13 = load ptr, ptr %1, align 8, !dbg !98
  %14 = call ptr @push(ptr noundef %13, ptr noundef null), !dbg !99
  %15 = call ptr @push(ptr noundef %14, ptr noundef null), !dbg !100
  %16 = call ptr @push(ptr noundef %15, ptr noundef null), !dbg !101
  %17 = call ptr @push(ptr noundef %16, ptr noundef null), !dbg !102
  %18 = call ptr @push(ptr noundef %17, ptr noundef null), !dbg !103
  %19 = call ptr @last(ptr noundef %18), !dbg !104
  call void @MAYALIAS(ptr noundef %19, ptr noundef @a) #6, !dbg !105
  ret i32 0, !dbg !106
}

; Function Attrs: nounwind allocsize(0,1)
declare noalias ptr @calloc(i64 noundef, i64 noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind allocsize(0) }
attributes #5 = { nounwind allocsize(0,1) }
attributes #6 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/heap_contexts.c", directory: ".", checksumkind: CSK_MD5, checksum: "619b6c319ee0af8f68c73e836016b0d2")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "push", scope: !3, file: !3, line: 7, type: !17, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !25)
!17 = !DISubroutineType(types: !18)
!18 = !{!19, !19, !24}
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 5, size: 128, elements: !21)
!21 = !{!22, !23}
!22 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !20, file: !3, line: 5, baseType: !19, size: 64)
!23 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !20, file: !3, line: 5, baseType: !24, size: 64, offset: 64)
!24 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!25 = !{}
!26 = !DILocalVariable(name: "next", arg: 1, scope: !16, file: !3, line: 7, type: !19)
!27 = !DILocation(line: 7, column: 37, scope: !16)
!28 = !DILocalVariable(name: "data", arg: 2, scope: !16, file: !3, line: 7, type: !24)
!29 = !DILocation(line: 7, column: 48, scope: !16)
!30 = !DILocalVariable(name: "n", scope: !16, file: !3, line: 8, type: !19)
!31 = !DILocation(line: 8, column: 16, scope: !16)
!32 = !DILocation(line: 8, column: 20, scope: !16)
!33 = !DILocation(line: 9, column: 13, scope: !16)
!34 = !DILocation(line: 9, column: 3, scope: !16)
!35 = !DILocation(line: 9, column: 6, scope: !16)
!36 = !DILocation(line: 9, column: 11, scope: !16)
!37 = !DILocation(line: 10, column: 13, scope: !16)
!38 = !DILocation(line: 10, column: 3, scope: !16)
!39 = !DILocation(line: 10, column: 6, scope: !16)
!40 = !DILocation(line: 10, column: 11, scope: !16)
!41 = !DILocation(line: 11, column: 10, scope: !16)
!42 = !DILocation(line: 11, column: 3, scope: !16)
!43 = distinct !DISubprogram(name: "put", scope: !3, file: !3, line: 13, type: !44, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !25)
!44 = !DISubroutineType(types: !45)
!45 = !{null, !19, !24}
!46 = !DILocalVariable(name: "n", arg: 1, scope: !43, file: !3, line: 13, type: !19)
!47 = !DILocation(line: 13, column: 28, scope: !43)
!48 = !DILocalVariable(name: "data", arg: 2, scope: !43, file: !3, line: 13, type: !24)
!49 = !DILocation(line: 13, column: 36, scope: !43)
!50 = !DILocation(line: 13, column: 54, scope: !43)
!51 = !DILocation(line: 13, column: 44, scope: !43)
!52 = !DILocation(line: 13, column: 47, scope: !43)
!53 = !DILocation(line: 13, column: 52, scope: !43)
!54 = !DILocation(line: 13, column: 60, scope: !43)
!55 = distinct !DISubprogram(name: "get", scope: !3, file: !3, line: 14, type: !56, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !25)
!56 = !DISubroutineType(types: !57)
!57 = !{!24, !19}
!58 = !DILocalVariable(name: "n", arg: 1, scope: !55, file: !3, line: 14, type: !19)
!59 = !DILocation(line: 14, column: 28, scope: !55)
!60 = !DILocation(line: 14, column: 40, scope: !55)
!61 = !DILocation(line: 14, column: 43, scope: !55)
!62 = !DILocation(line: 14, column: 33, scope: !55)
!63 = distinct !DISubprogram(name: "last", scope: !3, file: !3, line: 15, type: !56, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !25)
!64 = !DILocalVariable(name: "n", arg: 1, scope: !63, file: !3, line: 15, type: !19)
!65 = !DILocation(line: 15, column: 29, scope: !63)
!66 = !DILocation(line: 15, column: 34, scope: !63)
!67 = !DILocation(line: 15, column: 41, scope: !63)
!68 = !DILocation(line: 15, column: 44, scope: !63)
!69 = !DILocation(line: 15, column: 54, scope: !63)
!70 = !DILocation(line: 15, column: 57, scope: !63)
!71 = !DILocation(line: 15, column: 52, scope: !63)
!72 = distinct !{!72, !66, !70, !73}
!73 = !{!"llvm.loop.mustprogress"}
!74 = !DILocation(line: 15, column: 70, scope: !63)
!75 = !DILocation(line: 15, column: 73, scope: !63)
!76 = !DILocation(line: 15, column: 63, scope: !63)
!77 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 17, type: !78, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !25)
!78 = !DISubroutineType(types: !79)
!79 = !{!7}
!80 = !DILocalVariable(name: "x", scope: !77, file: !3, line: 18, type: !19)
!81 = !DILocation(line: 18, column: 16, scope: !77)
!82 = !DILocation(line: 18, column: 20, scope: !77)
!83 = !DILocalVariable(name: "y", scope: !77, file: !3, line: 18, type: !19)
!84 = !DILocation(line: 18, column: 43, scope: !77)
!85 = !DILocation(line: 18, column: 47, scope: !77)
!86 = !DILocation(line: 19, column: 7, scope: !77)
!87 = !DILocation(line: 19, column: 3, scope: !77)
!88 = !DILocation(line: 20, column: 7, scope: !77)
!89 = !DILocation(line: 20, column: 3, scope: !77)
!90 = !DILocation(line: 21, column: 16, scope: !77)
!91 = !DILocation(line: 21, column: 12, scope: !77)
!92 = !DILocation(line: 21, column: 3, scope: !77)
!93 = !DILocation(line: 22, column: 15, scope: !77)
!94 = !DILocation(line: 22, column: 11, scope: !77)
!95 = !DILocation(line: 22, column: 23, scope: !77)
!96 = !DILocation(line: 22, column: 19, scope: !77)
!97 = !DILocation(line: 22, column: 3, scope: !77)
!98 = !DILocation(line: 23, column: 42, scope: !77)
!99 = !DILocation(line: 23, column: 37, scope: !77)
!100 = !DILocation(line: 23, column: 32, scope: !77)
!101 = !DILocation(line: 23, column: 27, scope: !77)
!102 = !DILocation(line: 23, column: 22, scope: !77)
!103 = !DILocation(line: 23, column: 17, scope: !77)
!104 = !DILocation(line: 23, column: 12, scope: !77)
!105 = !DILocation(line: 23, column: 3, scope: !77)
!106 = !DILocation(line: 24, column: 1, scope: !77)

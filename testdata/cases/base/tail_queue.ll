; ModuleID = 'testdata/cases/base/tail_queue.c'
source_filename = "testdata/cases/base/tail_queue.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.queue = type { ptr, ptr }
%struct.item = type { ptr, %struct.anon }
%struct.anon = type { ptr, ptr }

@queue = dso_local global %struct.queue { ptr null, ptr @queue }, align 8, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !23
@b = dso_local global i32 0, align 4, !dbg !25

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @append(ptr noundef %0) #0 !dbg !35 {
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !39, !DIExpression(), !40)
    #dbg_declare(ptr %3, !41, !DIExpression(), !42)
  %4 = call noalias ptr @calloc(i64 noundef 1, i64 noundef 24) #3, !dbg !43
  store ptr %4, ptr %3, align 8, !dbg !42
  %5 = load ptr, ptr %2, align 8, !dbg !44
  %6 = load ptr, ptr %3, align 8, !dbg !45
  %7 = getelementptr inbounds %struct.item, ptr %6, i32 0, i32 0, !dbg !46
  store ptr %5, ptr %7, align 8, !dbg !47
  %8 = load ptr, ptr getelementptr inbounds (%struct.queue, ptr @queue, i32 0, i32 1), align 8, !dbg !48
  %9 = load ptr, ptr %3, align 8, !dbg !49
  %10 = getelementptr inbounds %struct.item, ptr %9, i32 0, i32 1, !dbg !50
  %11 = getelementptr inbounds %struct.anon, ptr %10, i32 0, i32 1, !dbg !51
  store ptr %8, ptr %11, align 8, !dbg !52
  %12 = load ptr, ptr %3, align 8, !dbg !53
  %13 = load ptr, ptr getelementptr inbounds (%struct.queue, ptr @queue, i32 0, i32 1), align 8, !dbg !54
  store ptr %12, ptr %13, align 8, !dbg !55
  %14 = load ptr, ptr %3, align 8, !dbg !56
  %15 = getelementptr inbounds %struct.item, ptr %14, i32 0, i32 1, !dbg !57
  %16 = getelementptr inbounds %struct.anon, ptr %15, i32 0, i32 0, !dbg !58
  store ptr %16, ptr getelementptr inbounds (%struct.queue, ptr @queue, i32 0, i32 1), align 8, !dbg !59
  ret void, !dbg !60
}

; Function Attrs: nounwind allocsize(0,1)
declare noalias ptr @calloc(i64 noundef, i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @last() #0 !dbg !61 {
  %1 = load ptr, ptr getelementptr inbounds (%struct.queue, ptr @queue, i32 0, i32 1), align 8, !dbg !64
  %2 = getelementptr inbounds %struct.queue, ptr %1, i32 0, i32 1, !dbg !65
  %3 = load ptr, ptr %2, align 8, !dbg !65
  %4 = load ptr, ptr %3, align 8, !dbg !66
  ret ptr %4, !dbg !67
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !68 {
  call void @append(ptr noundef @a), !dbg !71
  call void @append(ptr noundef @b), !dbg !72
  %1 = call ptr @last(), !dbg !73
  %2 = getelementptr inbounds %struct.item, ptr %1, i32 0, i32 0, !dbg !74
  %3 = load ptr, ptr %2, align 8, !dbg !74
  call void @MAYALIAS(ptr noundef %3, ptr noundef @b) #4, !dbg !75
  %4 = load ptr, ptr @queue, align 8, !dbg !76
  %5 = getelementptr inbounds %struct.item, ptr %4, i32 0, i32 1, !dbg !77
  %6 = getelementptr inbounds %struct.anon, ptr %5, i32 0, i32 0, !dbg !78
  %7 = load ptr, ptr %6, align 8, !dbg !78
  call void @NOALIAS(ptr noundef %7, ptr noundef @a) #4, !dbg !79
  ret i32 0, !dbg !80
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0,1) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!27, !28, !29, !30, !31, !32, !33}
!llvm.ident = !{!34}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "queue", scope: !2, file: !3, line: 5, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !22, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/tail_queue.c", directory: ".", checksumkind: CSK_MD5, checksum: "91fa1e3d6625d7f60519fa62555187ba")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "queue", file: !3, line: 5, size: 128, elements: !7)
!7 = !{!8, !21}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !6, file: !3, line: 5, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "item", file: !3, line: 4, size: 192, elements: !11)
!11 = !{!12, !15}
!12 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !10, file: !3, line: 4, baseType: !13, size: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!15 = !DIDerivedType(tag: DW_TAG_member, name: "link", scope: !10, file: !3, line: 4, baseType: !16, size: 128, offset: 64)
!16 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !10, file: !3, line: 4, size: 128, elements: !17)
!17 = !{!18, !19}
!18 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !16, file: !3, line: 4, baseType: !9, size: 64)
!19 = !DIDerivedType(tag: DW_TAG_member, name: "prev", scope: !16, file: !3, line: 4, baseType: !20, size: 64, offset: 64)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!21 = !DIDerivedType(tag: DW_TAG_member, name: "last", scope: !6, file: !3, line: 5, baseType: !20, size: 64, offset: 64)
!22 = !{!0, !23, !25}
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !14, isLocal: false, isDefinition: true)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 6, type: !14, isLocal: false, isDefinition: true)
!27 = !{i32 7, !"Dwarf Version", i32 5}
!28 = !{i32 2, !"Debug Info Version", i32 3}
!29 = !{i32 1, !"wchar_size", i32 4}
!30 = !{i32 8, !"PIC Level", i32 2}
!31 = !{i32 7, !"PIE Level", i32 2}
!32 = !{i32 7, !"uwtable", i32 2}
!33 = !{i32 7, !"frame-pointer", i32 2}
!34 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!35 = distinct !DISubprogram(name: "append", scope: !3, file: !3, line: 8, type: !36, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !38)
!36 = !DISubroutineType(types: !37)
!37 = !{null, !13}
!38 = !{}
!39 = !DILocalVariable(name: "data", arg: 1, scope: !35, file: !3, line: 8, type: !13)
!40 = !DILocation(line: 8, column: 23, scope: !35)
!41 = !DILocalVariable(name: "item", scope: !35, file: !3, line: 9, type: !9)
!42 = !DILocation(line: 9, column: 16, scope: !35)
!43 = !DILocation(line: 9, column: 23, scope: !35)
!44 = !DILocation(line: 10, column: 16, scope: !35)
!45 = !DILocation(line: 10, column: 3, scope: !35)
!46 = !DILocation(line: 10, column: 9, scope: !35)
!47 = !DILocation(line: 10, column: 14, scope: !35)
!48 = !DILocation(line: 11, column: 27, scope: !35)
!49 = !DILocation(line: 11, column: 3, scope: !35)
!50 = !DILocation(line: 11, column: 9, scope: !35)
!51 = !DILocation(line: 11, column: 14, scope: !35)
!52 = !DILocation(line: 11, column: 19, scope: !35)
!53 = !DILocation(line: 12, column: 17, scope: !35)
!54 = !DILocation(line: 12, column: 10, scope: !35)
!55 = !DILocation(line: 12, column: 15, scope: !35)
!56 = !DILocation(line: 13, column: 17, scope: !35)
!57 = !DILocation(line: 13, column: 23, scope: !35)
!58 = !DILocation(line: 13, column: 28, scope: !35)
!59 = !DILocation(line: 13, column: 14, scope: !35)
!60 = !DILocation(line: 14, column: 1, scope: !35)
!61 = distinct !DISubprogram(name: "last", scope: !3, file: !3, line: 15, type: !62, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!62 = !DISubroutineType(types: !63)
!63 = !{!9}
!64 = !DILocation(line: 15, column: 63, scope: !61)
!65 = !DILocation(line: 15, column: 70, scope: !61)
!66 = !DILocation(line: 15, column: 39, scope: !61)
!67 = !DILocation(line: 15, column: 32, scope: !61)
!68 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 17, type: !69, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!69 = !DISubroutineType(types: !70)
!70 = !{!14}
!71 = !DILocation(line: 18, column: 3, scope: !68)
!72 = !DILocation(line: 18, column: 15, scope: !68)
!73 = !DILocation(line: 19, column: 12, scope: !68)
!74 = !DILocation(line: 19, column: 20, scope: !68)
!75 = !DILocation(line: 19, column: 3, scope: !68)
!76 = !DILocation(line: 20, column: 17, scope: !68)
!77 = !DILocation(line: 20, column: 24, scope: !68)
!78 = !DILocation(line: 20, column: 29, scope: !68)
!79 = !DILocation(line: 20, column: 3, scope: !68)
!80 = !DILocation(line: 21, column: 1, scope: !68)

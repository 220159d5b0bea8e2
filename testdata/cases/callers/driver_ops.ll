; ModuleID = 'testdata/cases/callers/driver_ops.c'
source_filename = "testdata/cases/callers/driver_ops.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.device = type { ptr, ptr }
%struct.ops = type { ptr, ptr }

@disk = dso_local global %struct.device zeroinitializer, align 8, !dbg !0
@mouse = dso_local global %struct.device zeroinitializer, align 8, !dbg !23
@disk_ops = dso_local constant %struct.ops { ptr @poll_disk, ptr @follow_disk }, align 8, !dbg !5
@mouse_ops = dso_local constant %struct.ops { ptr @poll_mouse, ptr null }, align 8, !dbg !21

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @poll_disk(ptr noundef %0) #0 !dbg !33 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !35, !DIExpression(), !36)
  %3 = load ptr, ptr %2, align 8, !dbg !37
  call void @MAYALIAS(ptr noundef %3, ptr noundef @disk) #2, !dbg !38
  %4 = load ptr, ptr %2, align 8, !dbg !39
  call void @NOALIAS(ptr noundef %4, ptr noundef @mouse) #2, !dbg !40
  ret void, !dbg !41
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @poll_mouse(ptr noundef %0) #0 !dbg !42 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !43, !DIExpression(), !44)
  %3 = load ptr, ptr %2, align 8, !dbg !45
  call void @MAYALIAS(ptr noundef %3, ptr noundef @mouse) #2, !dbg !46
  %4 = load ptr, ptr %2, align 8, !dbg !47
  call void @NOALIAS(ptr noundef %4, ptr noundef @disk) #2, !dbg !48
  ret void, !dbg !49
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @follow_disk(ptr noundef %0) #0 !dbg !50 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !51, !DIExpression(), !52)
  %3 = load ptr, ptr %2, align 8, !dbg !53
  call void @MAYALIAS(ptr noundef %3, ptr noundef @mouse) #2, !dbg !54
  ret void, !dbg !55
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !56 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
  store ptr @disk_ops, ptr @disk, align 8, !dbg !60
  store ptr @mouse, ptr getelementptr inbounds (%struct.device, ptr @disk, i32 0, i32 1), align 8, !dbg !61
  store ptr @mouse_ops, ptr @mouse, align 8, !dbg !62
    #dbg_declare(ptr %2, !63, !DIExpression(), !64)
  store ptr null, ptr %2, align 8, !dbg !64
    #dbg_declare(ptr %3, !65, !DIExpression(), !67)
  store ptr @disk, ptr %3, align 8, !dbg !67
  br label %4, !dbg !68

4:                                                ; preds = %25, %0
  %5 = load ptr, ptr %3, align 8, !dbg !69
  %6 = icmp ne ptr %5, null, !dbg !71
  br i1 %6, label %7, label %29, !dbg !71

7:                                                ; preds = %4
  %8 = load ptr, ptr %3, align 8, !dbg !72
  %9 = getelementptr inbounds %struct.device, ptr %8, i32 0, i32 0, !dbg !74
  %10 = load ptr, ptr %9, align 8, !dbg !74
  %11 = getelementptr inbounds %struct.ops, ptr %10, i32 0, i32 0, !dbg !75
  %12 = load ptr, ptr %11, align 8, !dbg !75
  %13 = load ptr, ptr %3, align 8, !dbg !76
  call void %12(ptr noundef %13), !dbg !72
  %14 = load ptr, ptr %2, align 8, !dbg !77
  %15 = icmp ne ptr %14, null, !dbg !77
  br i1 %15, label %16, label %19, !dbg !79

16:                                               ; preds = %7
  %17 = load ptr, ptr %2, align 8, !dbg !80
  %18 = load ptr, ptr %3, align 8, !dbg !81
  call void %17(ptr noundef %18), !dbg !80
  br label %19, !dbg !80

19:                                               ; preds = %16, %7
  %20 = load ptr, ptr %3, align 8, !dbg !82
  %21 = getelementptr inbounds %struct.device, ptr %20, i32 0, i32 0, !dbg !83
  %22 = load ptr, ptr %21, align 8, !dbg !83
  %23 = getelementptr inbounds %struct.ops, ptr %22, i32 0, i32 1, !dbg !84
  %24 = load ptr, ptr %23, align 8, !dbg !84
  store ptr %24, ptr %2, align 8, !dbg !85
  br label %25, !dbg !86

25:                                               ; preds = %19
  %26 = load ptr, ptr %3, align 8, !dbg !87
  %27 = getelementptr inbounds %struct.device, ptr %26, i32 0, i32 1, !dbg !88
  %28 = load ptr, ptr %27, align 8, !dbg !88
  store ptr %28, ptr %3, align 8, !dbg !89
  br label %4, !dbg !90, !llvm.loop !91

29:                                               ; preds = %4
  %30 = load i32, ptr %1, align 4, !dbg !94
  ret i32 %30, !dbg !94
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!25, !26, !27, !28, !29, !30, !31}
!llvm.ident = !{!32}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "disk", scope: !2, file: !3, line: 5, type: !15, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/callers/driver_ops.c", directory: ".", checksumkind: CSK_MD5, checksum: "e526d8cd34cd8090ab1412301f6ada85")
!4 = !{!5, !21, !0, !23}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "disk_ops", scope: !2, file: !3, line: 9, type: !7, isLocal: false, isDefinition: true)
!7 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !8)
!8 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "ops", file: !3, line: 4, size: 128, elements: !9)
!9 = !{!10, !20}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "poll", scope: !8, file: !3, line: 4, baseType: !11, size: 64)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = !DISubroutineType(types: !13)
!13 = !{null, !14}
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!15 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "device", file: !3, line: 5, size: 128, elements: !16)
!16 = !{!17, !19}
!17 = !DIDerivedType(tag: DW_TAG_member, name: "ops", scope: !15, file: !3, line: 5, baseType: !18, size: 64)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!19 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !15, file: !3, line: 5, baseType: !14, size: 64, offset: 64)
!20 = !DIDerivedType(tag: DW_TAG_member, name: "follow", scope: !8, file: !3, line: 4, baseType: !11, size: 64, offset: 64)
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(name: "mouse_ops", scope: !2, file: !3, line: 9, type: !7, isLocal: false, isDefinition: true)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "mouse", scope: !2, file: !3, line: 5, type: !15, isLocal: false, isDefinition: true)
!25 = !{i32 7, !"Dwarf Version", i32 5}
!26 = !{i32 2, !"Debug Info Version", i32 3}
!27 = !{i32 1, !"wchar_size", i32 4}
!28 = !{i32 8, !"PIC Level", i32 2}
!29 = !{i32 7, !"PIE Level", i32 2}
!30 = !{i32 7, !"uwtable", i32 2}
!31 = !{i32 7, !"frame-pointer", i32 2}
!32 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!33 = distinct !DISubprogram(name: "poll_disk", scope: !3, file: !3, line: 6, type: !12, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !34)
!34 = !{}
!35 = !DILocalVariable(name: "d", arg: 1, scope: !33, file: !3, line: 6, type: !14)
!36 = !DILocation(line: 6, column: 31, scope: !33)
!37 = !DILocation(line: 6, column: 45, scope: !33)
!38 = !DILocation(line: 6, column: 36, scope: !33)
!39 = !DILocation(line: 6, column: 64, scope: !33)
!40 = !DILocation(line: 6, column: 56, scope: !33)
!41 = !DILocation(line: 6, column: 76, scope: !33)
!42 = distinct !DISubprogram(name: "poll_mouse", scope: !3, file: !3, line: 7, type: !12, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !34)
!43 = !DILocalVariable(name: "d", arg: 1, scope: !42, file: !3, line: 7, type: !14)
!44 = !DILocation(line: 7, column: 32, scope: !42)
!45 = !DILocation(line: 7, column: 46, scope: !42)
!46 = !DILocation(line: 7, column: 37, scope: !42)
!47 = !DILocation(line: 7, column: 66, scope: !42)
!48 = !DILocation(line: 7, column: 58, scope: !42)
!49 = !DILocation(line: 7, column: 77, scope: !42)
!50 = distinct !DISubprogram(name: "follow_disk", scope: !3, file: !3, line: 8, type: !12, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !34)
!51 = !DILocalVariable(name: "d", arg: 1, scope: !50, file: !3, line: 8, type: !14)
!52 = !DILocation(line: 8, column: 33, scope: !50)
!53 = !DILocation(line: 8, column: 47, scope: !50)
!54 = !DILocation(line: 8, column: 38, scope: !50)
!55 = !DILocation(line: 8, column: 59, scope: !50)
!56 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !57, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !34)
!57 = !DISubroutineType(types: !58)
!58 = !{!59}
!59 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!60 = !DILocation(line: 11, column: 12, scope: !56)
!61 = !DILocation(line: 11, column: 35, scope: !56)
!62 = !DILocation(line: 11, column: 55, scope: !56)
!63 = !DILocalVariable(name: "previous", scope: !56, file: !3, line: 12, type: !11)
!64 = !DILocation(line: 12, column: 10, scope: !56)
!65 = !DILocalVariable(name: "d", scope: !66, file: !3, line: 13, type: !14)
!66 = distinct !DILexicalBlock(scope: !56, file: !3, line: 13, column: 3)
!67 = !DILocation(line: 13, column: 23, scope: !66)
!68 = !DILocation(line: 13, column: 8, scope: !66)
!69 = !DILocation(line: 13, column: 34, scope: !70)
!70 = distinct !DILexicalBlock(scope: !66, file: !3, line: 13, column: 3)
!71 = !DILocation(line: 13, column: 3, scope: !66)
!72 = !DILocation(line: 14, column: 5, scope: !73)
!73 = distinct !DILexicalBlock(scope: !70, file: !3, line: 13, column: 50)
!74 = !DILocation(line: 14, column: 8, scope: !73)
!75 = !DILocation(line: 14, column: 13, scope: !73)
!76 = !DILocation(line: 14, column: 18, scope: !73)
!77 = !DILocation(line: 15, column: 9, scope: !78)
!78 = distinct !DILexicalBlock(scope: !73, file: !3, line: 15, column: 9)
!79 = !DILocation(line: 15, column: 9, scope: !73)
!80 = !DILocation(line: 15, column: 19, scope: !78)
!81 = !DILocation(line: 15, column: 28, scope: !78)
!82 = !DILocation(line: 16, column: 16, scope: !73)
!83 = !DILocation(line: 16, column: 19, scope: !73)
!84 = !DILocation(line: 16, column: 24, scope: !73)
!85 = !DILocation(line: 16, column: 14, scope: !73)
!86 = !DILocation(line: 17, column: 3, scope: !73)
!87 = !DILocation(line: 13, column: 41, scope: !70)
!88 = !DILocation(line: 13, column: 44, scope: !70)
!89 = !DILocation(line: 13, column: 39, scope: !70)
!90 = !DILocation(line: 13, column: 3, scope: !70)
!91 = distinct !{!91, !71, !92, !93}
!92 = !DILocation(line: 17, column: 3, scope: !66)
!93 = !{!"llvm.loop.mustprogress"}
!94 = !DILocation(line: 18, column: 1, scope: !56)

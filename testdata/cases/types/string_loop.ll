; ModuleID = 'testdata/cases/types/string_loop.c'
source_filename = "testdata/cases/types/string_loop.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.secret = type { i64, ptr }

@name = dso_local global [16 x i8] c"name\00\00\00\00\00\00\00\00\00\00\00\00", align 16, !dbg !0
@other = dso_local global i32 1, align 4, !dbg !5
@a = dso_local global i32 0, align 4, !dbg !19
@one = dso_local global %struct.secret zeroinitializer, align 8, !dbg !9
@b = dso_local global i32 0, align 4, !dbg !21
@two = dso_local global %struct.secret zeroinitializer, align 8, !dbg !17
@sources = dso_local global [2 x ptr] zeroinitializer, align 16, !dbg !29
@zero = dso_local global i32 0, align 4, !dbg !37
@copy = dso_local global [16 x i8] zeroinitializer, align 16, !dbg !23
@sinks = dso_local global [2 x ptr] zeroinitializer, align 16, !dbg !35

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @copy_string(ptr noundef %0, ptr noundef %1) #0 !dbg !47 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !54, !DIExpression(), !55)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !56, !DIExpression(), !57)
  br label %5, !dbg !58

5:                                                ; preds = %12, %2
  %6 = load ptr, ptr %4, align 8, !dbg !59
  %7 = getelementptr inbounds i8, ptr %6, i32 1, !dbg !59
  store ptr %7, ptr %4, align 8, !dbg !59
  %8 = load i8, ptr %6, align 1, !dbg !60
  %9 = load ptr, ptr %3, align 8, !dbg !61
  %10 = getelementptr inbounds i8, ptr %9, i32 1, !dbg !61
  store ptr %10, ptr %3, align 8, !dbg !61
  store i8 %8, ptr %9, align 1, !dbg !62
  %11 = icmp ne i8 %8, 0, !dbg !58
  br i1 %11, label %12, label %13, !dbg !58

12:                                               ; preds = %5
  br label %5, !dbg !58, !llvm.loop !63

13:                                               ; preds = %5
  ret void, !dbg !66
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !67 {
  store ptr @a, ptr getelementptr inbounds (%struct.secret, ptr @one, i32 0, i32 1), align 8, !dbg !70
  store ptr @b, ptr getelementptr inbounds (%struct.secret, ptr @two, i32 0, i32 1), align 8, !dbg !71
  %1 = load volatile i32, ptr @zero, align 4, !dbg !72
  %2 = sext i32 %1 to i64, !dbg !73
  %3 = getelementptr inbounds [2 x ptr], ptr @sources, i64 0, i64 %2, !dbg !73
  store ptr @name, ptr %3, align 8, !dbg !74
  %4 = load volatile i32, ptr @other, align 4, !dbg !75
  %5 = sext i32 %4 to i64, !dbg !76
  %6 = getelementptr inbounds [2 x ptr], ptr @sources, i64 0, i64 %5, !dbg !76
  store ptr @one, ptr %6, align 8, !dbg !77
  %7 = load volatile i32, ptr @zero, align 4, !dbg !78
  %8 = sext i32 %7 to i64, !dbg !79
  %9 = getelementptr inbounds [2 x ptr], ptr @sinks, i64 0, i64 %8, !dbg !79
  store ptr @copy, ptr %9, align 8, !dbg !80
  %10 = load volatile i32, ptr @other, align 4, !dbg !81
  %11 = sext i32 %10 to i64, !dbg !82
  %12 = getelementptr inbounds [2 x ptr], ptr @sinks, i64 0, i64 %11, !dbg !82
  store ptr @two, ptr %12, align 8, !dbg !83
  %13 = load volatile i32, ptr @zero, align 4, !dbg !84
  %14 = sext i32 %13 to i64, !dbg !85
  %15 = getelementptr inbounds [2 x ptr], ptr @sinks, i64 0, i64 %14, !dbg !85
  %16 = load ptr, ptr %15, align 8, !dbg !85
  %17 = load volatile i32, ptr @zero, align 4, !dbg !86
  %18 = sext i32 %17 to i64, !dbg !87
  %19 = getelementptr inbounds [2 x ptr], ptr @sources, i64 0, i64 %18, !dbg !87
  %20 = load ptr, ptr %19, align 8, !dbg !87
  call void @copy_string(ptr noundef %16, ptr noundef %20), !dbg !88
  %21 = load ptr, ptr getelementptr inbounds (%struct.secret, ptr @two, i32 0, i32 1), align 8, !dbg !89
  call void @MAYALIAS(ptr noundef %21, ptr noundef @b) #2, !dbg !90
  %22 = load ptr, ptr getelementptr inbounds (%struct.secret, ptr @two, i32 0, i32 1), align 8, !dbg !91
  call void @NOALIAS(ptr noundef %22, ptr noundef @a) #2, !dbg !92
  ret i32 0, !dbg !93
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!39, !40, !41, !42, !43, !44, !45}
!llvm.ident = !{!46}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "name", scope: !2, file: !3, line: 6, type: !25, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/string_loop.c", directory: ".", checksumkind: CSK_MD5, checksum: "5f1cc2fcee8fb54ece89ed678e24773b")
!4 = !{!0, !5, !9, !17, !19, !21, !23, !29, !35, !37}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 8, type: !7, isLocal: false, isDefinition: true)
!7 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !8)
!8 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!9 = !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(name: "one", scope: !2, file: !3, line: 4, type: !11, isLocal: false, isDefinition: true)
!11 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "secret", file: !3, line: 4, size: 128, elements: !12)
!12 = !{!13, !15}
!13 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !11, file: !3, line: 4, baseType: !14, size: 64)
!14 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!15 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !11, file: !3, line: 4, baseType: !16, size: 64, offset: 64)
!16 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "two", scope: !2, file: !3, line: 4, type: !11, isLocal: false, isDefinition: true)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "copy", scope: !2, file: !3, line: 6, type: !25, isLocal: false, isDefinition: true)
!25 = !DICompositeType(tag: DW_TAG_array_type, baseType: !26, size: 128, elements: !27)
!26 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!27 = !{!28}
!28 = !DISubrange(count: 16)
!29 = !DIGlobalVariableExpression(var: !30, expr: !DIExpression())
!30 = distinct !DIGlobalVariable(name: "sources", scope: !2, file: !3, line: 7, type: !31, isLocal: false, isDefinition: true)
!31 = !DICompositeType(tag: DW_TAG_array_type, baseType: !32, size: 128, elements: !33)
!32 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!33 = !{!34}
!34 = !DISubrange(count: 2)
!35 = !DIGlobalVariableExpression(var: !36, expr: !DIExpression())
!36 = distinct !DIGlobalVariable(name: "sinks", scope: !2, file: !3, line: 7, type: !31, isLocal: false, isDefinition: true)
!37 = !DIGlobalVariableExpression(var: !38, expr: !DIExpression())
!38 = distinct !DIGlobalVariable(name: "zero", scope: !2, file: !3, line: 8, type: !7, isLocal: false, isDefinition: true)
!39 = !{i32 7, !"Dwarf Version", i32 5}
!40 = !{i32 2, !"Debug Info Version", i32 3}
!41 = !{i32 1, !"wchar_size", i32 4}
!42 = !{i32 8, !"PIC Level", i32 2}
!43 = !{i32 7, !"PIE Level", i32 2}
!44 = !{i32 7, !"uwtable", i32 2}
!45 = !{i32 7, !"frame-pointer", i32 2}
!46 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!47 = distinct !DISubprogram(name: "copy_string", scope: !3, file: !3, line: 9, type: !48, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !53)
!48 = !DISubroutineType(types: !49)
!49 = !{null, !50, !51}
!50 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !26, size: 64)
!51 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !52, size: 64)
!52 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !26)
!53 = !{}
!54 = !DILocalVariable(name: "to", arg: 1, scope: !47, file: !3, line: 9, type: !50)
!55 = !DILocation(line: 9, column: 29, scope: !47)
!56 = !DILocalVariable(name: "from", arg: 2, scope: !47, file: !3, line: 9, type: !51)
!57 = !DILocation(line: 9, column: 45, scope: !47)
!58 = !DILocation(line: 9, column: 53, scope: !47)
!59 = !DILocation(line: 9, column: 74, scope: !47)
!60 = !DILocation(line: 9, column: 69, scope: !47)
!61 = !DILocation(line: 9, column: 64, scope: !47)
!62 = !DILocation(line: 9, column: 67, scope: !47)
!63 = distinct !{!63, !58, !64, !65}
!64 = !DILocation(line: 9, column: 80, scope: !47)
!65 = !{!"llvm.loop.mustprogress"}
!66 = !DILocation(line: 9, column: 82, scope: !47)
!67 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !68, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!68 = !DISubroutineType(types: !69)
!69 = !{!8}
!70 = !DILocation(line: 11, column: 13, scope: !67)
!71 = !DILocation(line: 11, column: 29, scope: !67)
!72 = !DILocation(line: 12, column: 11, scope: !67)
!73 = !DILocation(line: 12, column: 3, scope: !67)
!74 = !DILocation(line: 12, column: 17, scope: !67)
!75 = !DILocation(line: 12, column: 33, scope: !67)
!76 = !DILocation(line: 12, column: 25, scope: !67)
!77 = !DILocation(line: 12, column: 40, scope: !67)
!78 = !DILocation(line: 13, column: 9, scope: !67)
!79 = !DILocation(line: 13, column: 3, scope: !67)
!80 = !DILocation(line: 13, column: 15, scope: !67)
!81 = !DILocation(line: 13, column: 29, scope: !67)
!82 = !DILocation(line: 13, column: 23, scope: !67)
!83 = !DILocation(line: 13, column: 36, scope: !67)
!84 = !DILocation(line: 14, column: 21, scope: !67)
!85 = !DILocation(line: 14, column: 15, scope: !67)
!86 = !DILocation(line: 14, column: 36, scope: !67)
!87 = !DILocation(line: 14, column: 28, scope: !67)
!88 = !DILocation(line: 14, column: 3, scope: !67)
!89 = !DILocation(line: 15, column: 16, scope: !67)
!90 = !DILocation(line: 15, column: 3, scope: !67)
!91 = !DILocation(line: 16, column: 15, scope: !67)
!92 = !DILocation(line: 16, column: 3, scope: !67)
!93 = !DILocation(line: 17, column: 1, scope: !67)

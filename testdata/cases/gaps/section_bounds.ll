; ModuleID = 'testdata/cases/gaps/section_bounds.c'
source_filename = "testdata/cases/gaps/section_bounds.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.command = type { ptr, ptr }

@stranger = dso_local global i32 0, align 4, !dbg !0
@one = dso_local global i32 0, align 4, !dbg !20
@first = internal global %struct.command { ptr @one, ptr @run }, section "commands", align 8, !dbg !5
@two = dso_local global i32 0, align 4, !dbg !22
@second = internal global %struct.command { ptr @two, ptr @run }, section "commands", align 8, !dbg !16
@other = internal global %struct.command { ptr @stranger, ptr @run }, section "others", align 8, !dbg !18
@__start_commands = external global [0 x %struct.command], align 8
@__stop_commands = external global [0 x %struct.command], align 8
@__start_others = external global [0 x %struct.command], align 8
@llvm.compiler.used = appending global [3 x ptr] [ptr @first, ptr @second, ptr @other], section "llvm.metadata"

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @run(ptr noundef %0) #0 !dbg !32 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !34, !DIExpression(), !35)
  %3 = load ptr, ptr %2, align 8, !dbg !36
  call void @NOALIAS(ptr noundef %3, ptr noundef @stranger) #2, !dbg !37
  %4 = load ptr, ptr %2, align 8, !dbg !38
  call void @NOALIAS(ptr noundef %4, ptr noundef @run) #2, !dbg !39
  ret void, !dbg !40
}

declare void @NOALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !41 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
    #dbg_declare(ptr %2, !44, !DIExpression(), !45)
  store ptr null, ptr %2, align 8, !dbg !45
    #dbg_declare(ptr %3, !46, !DIExpression(), !49)
  store ptr @__start_commands, ptr %3, align 8, !dbg !49
  br label %4, !dbg !50

4:                                                ; preds = %14, %0
  %5 = load ptr, ptr %3, align 8, !dbg !51
  %6 = icmp ult ptr %5, @__stop_commands, !dbg !53
  br i1 %6, label %7, label %17, !dbg !54

7:                                                ; preds = %4
  %8 = load ptr, ptr %3, align 8, !dbg !55
  %9 = getelementptr inbounds %struct.command, ptr %8, i32 0, i32 1, !dbg !56
  %10 = load ptr, ptr %9, align 8, !dbg !56
  %11 = load ptr, ptr %3, align 8, !dbg !57
  %12 = getelementptr inbounds %struct.command, ptr %11, i32 0, i32 0, !dbg !58
  %13 = load ptr, ptr %12, align 8, !dbg !58
  store ptr %13, ptr %2, align 8, !dbg !59
  call void %10(ptr noundef %13), !dbg !55
  br label %14, !dbg !55

14:                                               ; preds = %7
  %15 = load ptr, ptr %3, align 8, !dbg !60
  %16 = getelementptr inbounds %struct.command, ptr %15, i32 1, !dbg !60
  store ptr %16, ptr %3, align 8, !dbg !60
  br label %4, !dbg !61, !llvm.loop !62

17:                                               ; preds = %4
  %18 = load ptr, ptr %2, align 8, !dbg !65
  call void @MAYALIAS(ptr noundef %18, ptr noundef @two) #2, !dbg !66
  call void @MAYALIAS(ptr noundef getelementptr inbounds (%struct.command, ptr @__stop_commands, i64 -1), ptr noundef @second) #2, !dbg !67
  %19 = load ptr, ptr @__start_others, align 8, !dbg !68
  call void @MAYALIAS(ptr noundef %19, ptr noundef @stranger) #2, !dbg !69
  %20 = load i32, ptr %1, align 4, !dbg !70
  ret i32 %20, !dbg !70
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!24, !25, !26, !27, !28, !29, !30}
!llvm.ident = !{!31}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "stranger", scope: !2, file: !3, line: 4, type: !11, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/section_bounds.c", directory: ".", checksumkind: CSK_MD5, checksum: "09d99015c6adb5dc62c8fe3f7202ab5d")
!4 = !{!5, !16, !18, !20, !22, !0}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "first", scope: !2, file: !3, line: 6, type: !7, isLocal: true, isDefinition: true)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "command", file: !3, line: 3, size: 128, elements: !8)
!8 = !{!9, !12}
!9 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !7, file: !3, line: 3, baseType: !10, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "run", scope: !7, file: !3, line: 3, baseType: !13, size: 64, offset: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DISubroutineType(types: !15)
!15 = !{null, !10}
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "second", scope: !2, file: !3, line: 7, type: !7, isLocal: true, isDefinition: true)
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 8, type: !7, isLocal: true, isDefinition: true)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "one", scope: !2, file: !3, line: 4, type: !11, isLocal: false, isDefinition: true)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "two", scope: !2, file: !3, line: 4, type: !11, isLocal: false, isDefinition: true)
!24 = !{i32 7, !"Dwarf Version", i32 5}
!25 = !{i32 2, !"Debug Info Version", i32 3}
!26 = !{i32 1, !"wchar_size", i32 4}
!27 = !{i32 8, !"PIC Level", i32 2}
!28 = !{i32 7, !"PIE Level", i32 2}
!29 = !{i32 7, !"uwtable", i32 2}
!30 = !{i32 7, !"frame-pointer", i32 2}
!31 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!32 = distinct !DISubprogram(name: "run", scope: !3, file: !3, line: 5, type: !14, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !33)
!33 = !{}
!34 = !DILocalVariable(name: "p", arg: 1, scope: !32, file: !3, line: 5, type: !10)
!35 = !DILocation(line: 5, column: 15, scope: !32)
!36 = !DILocation(line: 5, column: 28, scope: !32)
!37 = !DILocation(line: 5, column: 20, scope: !32)
!38 = !DILocation(line: 5, column: 51, scope: !32)
!39 = !DILocation(line: 5, column: 43, scope: !32)
!40 = !DILocation(line: 5, column: 60, scope: !32)
!41 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !42, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !33)
!42 = !DISubroutineType(types: !43)
!43 = !{!11}
!44 = !DILocalVariable(name: "last", scope: !41, file: !3, line: 11, type: !10)
!45 = !DILocation(line: 11, column: 8, scope: !41)
!46 = !DILocalVariable(name: "c", scope: !47, file: !3, line: 12, type: !48)
!47 = distinct !DILexicalBlock(scope: !41, file: !3, line: 12, column: 3)
!48 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!49 = !DILocation(line: 12, column: 24, scope: !47)
!50 = !DILocation(line: 12, column: 8, scope: !47)
!51 = !DILocation(line: 12, column: 46, scope: !52)
!52 = distinct !DILexicalBlock(scope: !47, file: !3, line: 12, column: 3)
!53 = !DILocation(line: 12, column: 48, scope: !52)
!54 = !DILocation(line: 12, column: 3, scope: !47)
!55 = !DILocation(line: 12, column: 72, scope: !52)
!56 = !DILocation(line: 12, column: 75, scope: !52)
!57 = !DILocation(line: 12, column: 86, scope: !52)
!58 = !DILocation(line: 12, column: 89, scope: !52)
!59 = !DILocation(line: 12, column: 84, scope: !52)
!60 = !DILocation(line: 12, column: 68, scope: !52)
!61 = !DILocation(line: 12, column: 3, scope: !52)
!62 = distinct !{!62, !54, !63, !64}
!63 = !DILocation(line: 12, column: 93, scope: !47)
!64 = !{!"llvm.loop.mustprogress"}
!65 = !DILocation(line: 13, column: 12, scope: !41)
!66 = !DILocation(line: 13, column: 3, scope: !41)
!67 = !DILocation(line: 14, column: 3, scope: !41)
!68 = !DILocation(line: 15, column: 28, scope: !41)
!69 = !DILocation(line: 15, column: 3, scope: !41)
!70 = !DILocation(line: 16, column: 1, scope: !41)

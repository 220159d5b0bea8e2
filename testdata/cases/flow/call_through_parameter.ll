; ModuleID = 'testdata/cases/flow/call_through_parameter.c'
source_filename = "testdata/cases/flow/call_through_parameter.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@left = dso_local global ptr null, align 8, !dbg !0
@right = dso_local global ptr null, align 8, !dbg !12
@c = dso_local global i32 0, align 4, !dbg !10
@a = dso_local global i32 0, align 4, !dbg !5
@b = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @set_left(ptr noundef %0) #0 !dbg !23 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !27, !DIExpression(), !28)
  %3 = load ptr, ptr %2, align 8, !dbg !29
  store ptr %3, ptr @left, align 8, !dbg !30
  ret void, !dbg !31
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @set_right(ptr noundef %0) #0 !dbg !32 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !33, !DIExpression(), !34)
  %3 = load ptr, ptr %2, align 8, !dbg !35
  store ptr %3, ptr @right, align 8, !dbg !36
  ret void, !dbg !37
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @run(ptr noundef %0, ptr noundef %1) #0 !dbg !38 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !42, !DIExpression(), !43)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !44, !DIExpression(), !45)
  %5 = load ptr, ptr %3, align 8, !dbg !46
  %6 = load ptr, ptr %4, align 8, !dbg !47
  call void %5(ptr noundef %6), !dbg !46
  ret void, !dbg !48
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !49 {
  store ptr @c, ptr @right, align 8, !dbg !52
  store ptr @c, ptr @left, align 8, !dbg !53
  call void @run(ptr noundef @set_left, ptr noundef @a), !dbg !54
  %1 = load ptr, ptr @left, align 8, !dbg !55
  call void @MAYALIAS(ptr noundef %1, ptr noundef @a) #2, !dbg !56
  %2 = load ptr, ptr @right, align 8, !dbg !57
  call void @NOALIAS(ptr noundef %2, ptr noundef @a) #2, !dbg !58
  %3 = load ptr, ptr @left, align 8, !dbg !59
  call void @NOALIAS(ptr noundef %3, ptr noundef @c) #2, !dbg !60
  call void @run(ptr noundef @set_right, ptr noundef @b), !dbg !61
  %4 = load ptr, ptr @right, align 8, !dbg !62
  call void @MAYALIAS(ptr noundef %4, ptr noundef @b) #2, !dbg !63
  %5 = load ptr, ptr @left, align 8, !dbg !64
  call void @NOALIAS(ptr noundef %5, ptr noundef @b) #2, !dbg !65
  %6 = load ptr, ptr @right, align 8, !dbg !66
  call void @NOALIAS(ptr noundef %6, ptr noundef @c) #2, !dbg !67
  ret i32 0, !dbg !68
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!15, !16, !17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "left", scope: !2, file: !3, line: 5, type: !14, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/call_through_parameter.c", directory: ".", checksumkind: CSK_MD5, checksum: "21f1fca32cc06c6b289c50c7a5b894d8")
!4 = !{!5, !8, !10, !0, !12}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "right", scope: !2, file: !3, line: 5, type: !14, isLocal: false, isDefinition: true)
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!15 = !{i32 7, !"Dwarf Version", i32 5}
!16 = !{i32 2, !"Debug Info Version", i32 3}
!17 = !{i32 1, !"wchar_size", i32 4}
!18 = !{i32 8, !"PIC Level", i32 2}
!19 = !{i32 7, !"PIE Level", i32 2}
!20 = !{i32 7, !"uwtable", i32 2}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!23 = distinct !DISubprogram(name: "set_left", scope: !3, file: !3, line: 7, type: !24, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!24 = !DISubroutineType(types: !25)
!25 = !{null, !14}
!26 = !{}
!27 = !DILocalVariable(name: "p", arg: 1, scope: !23, file: !3, line: 7, type: !14)
!28 = !DILocation(line: 7, column: 25, scope: !23)
!29 = !DILocation(line: 7, column: 37, scope: !23)
!30 = !DILocation(line: 7, column: 35, scope: !23)
!31 = !DILocation(line: 7, column: 40, scope: !23)
!32 = distinct !DISubprogram(name: "set_right", scope: !3, file: !3, line: 8, type: !24, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!33 = !DILocalVariable(name: "p", arg: 1, scope: !32, file: !3, line: 8, type: !14)
!34 = !DILocation(line: 8, column: 26, scope: !32)
!35 = !DILocation(line: 8, column: 39, scope: !32)
!36 = !DILocation(line: 8, column: 37, scope: !32)
!37 = !DILocation(line: 8, column: 42, scope: !32)
!38 = distinct !DISubprogram(name: "run", scope: !3, file: !3, line: 9, type: !39, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!39 = !DISubroutineType(types: !40)
!40 = !{null, !41, !14}
!41 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!42 = !DILocalVariable(name: "set", arg: 1, scope: !38, file: !3, line: 9, type: !41)
!43 = !DILocation(line: 9, column: 22, scope: !38)
!44 = !DILocalVariable(name: "p", arg: 2, scope: !38, file: !3, line: 9, type: !14)
!45 = !DILocation(line: 9, column: 40, scope: !38)
!46 = !DILocation(line: 9, column: 45, scope: !38)
!47 = !DILocation(line: 9, column: 49, scope: !38)
!48 = !DILocation(line: 9, column: 53, scope: !38)
!49 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !50, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!50 = !DISubroutineType(types: !51)
!51 = !{!7}
!52 = !DILocation(line: 12, column: 16, scope: !49)
!53 = !DILocation(line: 12, column: 8, scope: !49)
!54 = !DILocation(line: 13, column: 3, scope: !49)
!55 = !DILocation(line: 14, column: 12, scope: !49)
!56 = !DILocation(line: 14, column: 3, scope: !49)
!57 = !DILocation(line: 15, column: 11, scope: !49)
!58 = !DILocation(line: 15, column: 3, scope: !49)
!59 = !DILocation(line: 16, column: 11, scope: !49)
!60 = !DILocation(line: 16, column: 3, scope: !49)
!61 = !DILocation(line: 17, column: 3, scope: !49)
!62 = !DILocation(line: 18, column: 12, scope: !49)
!63 = !DILocation(line: 18, column: 3, scope: !49)
!64 = !DILocation(line: 19, column: 11, scope: !49)
!65 = !DILocation(line: 19, column: 3, scope: !49)
!66 = !DILocation(line: 20, column: 11, scope: !49)
!67 = !DILocation(line: 20, column: 3, scope: !49)
!68 = !DILocation(line: 21, column: 1, scope: !49)

; ModuleID = 'testdata/cases/flow/contexts.c'
source_filename = "testdata/cases/flow/contexts.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @move(ptr noundef %0, ptr noundef %1) #0 !dbg !16 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !22, !DIExpression(), !23)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !24, !DIExpression(), !25)
  %5 = load ptr, ptr %4, align 8, !dbg !26
  %6 = load ptr, ptr %5, align 8, !dbg !27
  %7 = load ptr, ptr %3, align 8, !dbg !28
  store ptr %6, ptr %7, align 8, !dbg !29
  ret void, !dbg !30
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @swap(ptr noundef %0, ptr noundef %1) #0 !dbg !31 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !32, !DIExpression(), !33)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !34, !DIExpression(), !35)
    #dbg_declare(ptr %5, !36, !DIExpression(), !37)
  %6 = load ptr, ptr %3, align 8, !dbg !38
  call void @move(ptr noundef %5, ptr noundef %6), !dbg !39
  %7 = load ptr, ptr %3, align 8, !dbg !40
  %8 = load ptr, ptr %4, align 8, !dbg !41
  call void @move(ptr noundef %7, ptr noundef %8), !dbg !42
  %9 = load ptr, ptr %4, align 8, !dbg !43
  call void @move(ptr noundef %9, ptr noundef %5), !dbg !44
  ret void, !dbg !45
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @same(ptr noundef %0) #0 !dbg !46 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !49, !DIExpression(), !50)
  %3 = load ptr, ptr %2, align 8, !dbg !51
  ret ptr %3, !dbg !52
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !53 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
    #dbg_declare(ptr %1, !56, !DIExpression(), !57)
  store ptr @a, ptr %1, align 8, !dbg !57
    #dbg_declare(ptr %2, !58, !DIExpression(), !59)
  store ptr @b, ptr %2, align 8, !dbg !59
  call void @swap(ptr noundef %1, ptr noundef %2), !dbg !60
  %3 = load ptr, ptr %1, align 8, !dbg !61
  call void @MAYALIAS(ptr noundef %3, ptr noundef @b) #2, !dbg !62
  %4 = load ptr, ptr %2, align 8, !dbg !63
  call void @MAYALIAS(ptr noundef %4, ptr noundef @a) #2, !dbg !64
  %5 = load ptr, ptr %1, align 8, !dbg !65
  call void @NOALIAS(ptr noundef %5, ptr noundef @a) #2, !dbg !66
  %6 = call ptr @same(ptr noundef @a), !dbg !67
  %7 = call ptr @same(ptr noundef @b), !dbg !68
  call void @NOALIAS(ptr noundef %6, ptr noundef %7) #2, !dbg !69
  ret i32 0, !dbg !70
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/contexts.c", directory: ".", checksumkind: CSK_MD5, checksum: "30c53c1df7d80c70565ce6b315ab831d")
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
!16 = distinct !DISubprogram(name: "move", scope: !3, file: !3, line: 6, type: !17, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !21)
!17 = !DISubroutineType(types: !18)
!18 = !{null, !19, !19}
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!21 = !{}
!22 = !DILocalVariable(name: "to", arg: 1, scope: !16, file: !3, line: 6, type: !19)
!23 = !DILocation(line: 6, column: 22, scope: !16)
!24 = !DILocalVariable(name: "from", arg: 2, scope: !16, file: !3, line: 6, type: !19)
!25 = !DILocation(line: 6, column: 32, scope: !16)
!26 = !DILocation(line: 6, column: 47, scope: !16)
!27 = !DILocation(line: 6, column: 46, scope: !16)
!28 = !DILocation(line: 6, column: 41, scope: !16)
!29 = !DILocation(line: 6, column: 44, scope: !16)
!30 = !DILocation(line: 6, column: 53, scope: !16)
!31 = distinct !DISubprogram(name: "swap", scope: !3, file: !3, line: 7, type: !17, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !21)
!32 = !DILocalVariable(name: "x", arg: 1, scope: !31, file: !3, line: 7, type: !19)
!33 = !DILocation(line: 7, column: 22, scope: !31)
!34 = !DILocalVariable(name: "y", arg: 2, scope: !31, file: !3, line: 7, type: !19)
!35 = !DILocation(line: 7, column: 31, scope: !31)
!36 = !DILocalVariable(name: "t", scope: !31, file: !3, line: 7, type: !20)
!37 = !DILocation(line: 7, column: 41, scope: !31)
!38 = !DILocation(line: 7, column: 53, scope: !31)
!39 = !DILocation(line: 7, column: 44, scope: !31)
!40 = !DILocation(line: 7, column: 62, scope: !31)
!41 = !DILocation(line: 7, column: 65, scope: !31)
!42 = !DILocation(line: 7, column: 57, scope: !31)
!43 = !DILocation(line: 7, column: 74, scope: !31)
!44 = !DILocation(line: 7, column: 69, scope: !31)
!45 = !DILocation(line: 7, column: 82, scope: !31)
!46 = distinct !DISubprogram(name: "same", scope: !3, file: !3, line: 8, type: !47, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !21)
!47 = !DISubroutineType(types: !48)
!48 = !{!20, !20}
!49 = !DILocalVariable(name: "p", arg: 1, scope: !46, file: !3, line: 8, type: !20)
!50 = !DILocation(line: 8, column: 21, scope: !46)
!51 = !DILocation(line: 8, column: 33, scope: !46)
!52 = !DILocation(line: 8, column: 26, scope: !46)
!53 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !54, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !21)
!54 = !DISubroutineType(types: !55)
!55 = !{!7}
!56 = !DILocalVariable(name: "p", scope: !53, file: !3, line: 11, type: !20)
!57 = !DILocation(line: 11, column: 8, scope: !53)
!58 = !DILocalVariable(name: "q", scope: !53, file: !3, line: 11, type: !20)
!59 = !DILocation(line: 11, column: 17, scope: !53)
!60 = !DILocation(line: 12, column: 3, scope: !53)
!61 = !DILocation(line: 13, column: 12, scope: !53)
!62 = !DILocation(line: 13, column: 3, scope: !53)
!63 = !DILocation(line: 14, column: 12, scope: !53)
!64 = !DILocation(line: 14, column: 3, scope: !53)
!65 = !DILocation(line: 15, column: 11, scope: !53)
!66 = !DILocation(line: 15, column: 3, scope: !53)
!67 = !DILocation(line: 16, column: 11, scope: !53)
!68 = !DILocation(line: 16, column: 21, scope: !53)
!69 = !DILocation(line: 16, column: 3, scope: !53)
!70 = !DILocation(line: 17, column: 1, scope: !53)

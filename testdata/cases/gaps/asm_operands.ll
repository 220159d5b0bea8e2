; ModuleID = 'testdata/cases/gaps/asm_operands.c'
source_filename = "testdata/cases/gaps/asm_operands.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.async = type { i32, ptr }

@mine = dso_local global i32 0, align 4, !dbg !0
@a = dso_local global %struct.async { i32 0, ptr @mine }, align 8, !dbg !5
@other = dso_local global i32 0, align 4, !dbg !15
@b = dso_local global %struct.async { i32 0, ptr @other }, align 8, !dbg !13

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @cmpxchgi(ptr noundef %0, i32 noundef %1, i32 noundef %2) #0 !dbg !25 {
  %4 = alloca ptr, align 8
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  %7 = alloca i32, align 4
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !29, !DIExpression(), !30)
  store i32 %1, ptr %5, align 4
    #dbg_declare(ptr %5, !31, !DIExpression(), !32)
  store i32 %2, ptr %6, align 4
    #dbg_declare(ptr %6, !33, !DIExpression(), !34)
    #dbg_declare(ptr %7, !35, !DIExpression(), !36)
  %8 = load ptr, ptr %4, align 8, !dbg !37
  %9 = load i32, ptr %6, align 4, !dbg !38
  %10 = load i32, ptr %5, align 4, !dbg !39
  %11 = call i32 asm sideeffect "lock; cmpxchg $2, $1;", "={ax},=*m,r,0,*m,~{memory},~{dirflag},~{fpsr},~{flags}"(ptr elementtype(i32) %8, i32 %9, i32 %10, ptr elementtype(i32) %8) #2, !dbg !40, !srcloc !41
  store i32 %11, ptr %7, align 4, !dbg !40
  %12 = load i32, ptr %7, align 4, !dbg !42
  ret i32 %12, !dbg !43
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !44 {
  %1 = call i32 @cmpxchgi(ptr noundef @a, i32 noundef 0, i32 noundef 1), !dbg !47
  %2 = call i32 @cmpxchgi(ptr noundef @b, i32 noundef 0, i32 noundef 1), !dbg !48
  %3 = load ptr, ptr getelementptr inbounds (%struct.async, ptr @a, i32 0, i32 1), align 8, !dbg !49
  call void @MAYALIAS(ptr noundef %3, ptr noundef @mine) #3, !dbg !50
  %4 = load ptr, ptr getelementptr inbounds (%struct.async, ptr @a, i32 0, i32 1), align 8, !dbg !51
  call void @NOALIAS(ptr noundef %4, ptr noundef @other) #3, !dbg !52
  ret i32 0, !dbg !53
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!17, !18, !19, !20, !21, !22, !23}
!llvm.ident = !{!24}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "mine", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/asm_operands.c", directory: ".", checksumkind: CSK_MD5, checksum: "8a8f8568460fa05676af57c825824693")
!4 = !{!5, !13, !0, !15}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "async", file: !3, line: 4, size: 128, elements: !8)
!8 = !{!9, !11}
!9 = !DIDerivedType(tag: DW_TAG_member, name: "pending", scope: !7, file: !3, line: 4, baseType: !10, size: 32)
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !7, file: !3, line: 4, baseType: !12, size: 64, offset: 64)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!17 = !{i32 7, !"Dwarf Version", i32 5}
!18 = !{i32 2, !"Debug Info Version", i32 3}
!19 = !{i32 1, !"wchar_size", i32 4}
!20 = !{i32 8, !"PIC Level", i32 2}
!21 = !{i32 7, !"PIE Level", i32 2}
!22 = !{i32 7, !"uwtable", i32 2}
!23 = !{i32 7, !"frame-pointer", i32 2}
!24 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!25 = distinct !DISubprogram(name: "cmpxchgi", scope: !3, file: !3, line: 8, type: !26, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !28)
!26 = !DISubroutineType(types: !27)
!27 = !{!10, !12, !10, !10}
!28 = !{}
!29 = !DILocalVariable(name: "p", arg: 1, scope: !25, file: !3, line: 8, type: !12)
!30 = !DILocation(line: 8, column: 24, scope: !25)
!31 = !DILocalVariable(name: "old", arg: 2, scope: !25, file: !3, line: 8, type: !10)
!32 = !DILocation(line: 8, column: 31, scope: !25)
!33 = !DILocalVariable(name: "new", arg: 3, scope: !25, file: !3, line: 8, type: !10)
!34 = !DILocation(line: 8, column: 40, scope: !25)
!35 = !DILocalVariable(name: "out", scope: !25, file: !3, line: 9, type: !10)
!36 = !DILocation(line: 9, column: 7, scope: !25)
!37 = !DILocation(line: 10, column: 67, scope: !25)
!38 = !DILocation(line: 10, column: 76, scope: !25)
!39 = !DILocation(line: 10, column: 86, scope: !25)
!40 = !DILocation(line: 10, column: 3, scope: !25)
!41 = !{i64 300}
!42 = !DILocation(line: 11, column: 10, scope: !25)
!43 = !DILocation(line: 11, column: 3, scope: !25)
!44 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 14, type: !45, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!45 = !DISubroutineType(types: !46)
!46 = !{!10}
!47 = !DILocation(line: 15, column: 3, scope: !44)
!48 = !DILocation(line: 16, column: 3, scope: !44)
!49 = !DILocation(line: 17, column: 14, scope: !44)
!50 = !DILocation(line: 17, column: 3, scope: !44)
!51 = !DILocation(line: 18, column: 13, scope: !44)
!52 = !DILocation(line: 18, column: 3, scope: !44)
!53 = !DILocation(line: 19, column: 1, scope: !44)

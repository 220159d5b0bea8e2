; ModuleID = 'testdata/cases/base/arity_cast.c'
source_filename = "testdata/cases/base/arity_cast.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@seen = dso_local global ptr null, align 8, !dbg !30
@cleanup = dso_local global ptr @none, align 8, !dbg !19
@three = dso_local global ptr @first, align 8, !dbg !22
@kept = dso_local global ptr null, align 8, !dbg !32
@old_style = dso_local global ptr @keep, align 8, !dbg !25
@b = dso_local global i32 0, align 4, !dbg !28

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @none() #0 !dbg !42 {
  store ptr @a, ptr @seen, align 8, !dbg !45
  ret void, !dbg !46
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @first(ptr noundef %0) #0 !dbg !47 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !51, !DIExpression(), !52)
  %3 = load ptr, ptr %2, align 8, !dbg !53
  ret ptr %3, !dbg !54
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @keep(ptr noundef %0) #0 !dbg !55 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !58, !DIExpression(), !59)
  %3 = load ptr, ptr %2, align 8, !dbg !60
  store ptr %3, ptr @kept, align 8, !dbg !61
  ret void, !dbg !62
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @pass_up(ptr noundef %0) #0 !dbg !63 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !64, !DIExpression(), !65)
  %3 = load volatile ptr, ptr @old_style, align 8, !dbg !66
  %4 = load ptr, ptr %2, align 8, !dbg !67
  %5 = call i32 %3(ptr noundef %4), !dbg !66
  ret i32 %5, !dbg !68
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !69 {
  %1 = call i32 @pass_up(ptr noundef @b), !dbg !72
  %2 = load ptr, ptr @kept, align 8, !dbg !73
  call void @MAYALIAS(ptr noundef %2, ptr noundef @b) #2, !dbg !74
  %3 = load volatile ptr, ptr @cleanup, align 8, !dbg !75
  call void %3(ptr noundef @b), !dbg !75
  %4 = load ptr, ptr @seen, align 8, !dbg !76
  call void @MAYALIAS(ptr noundef %4, ptr noundef @a) #2, !dbg !77
  %5 = load volatile ptr, ptr @three, align 8, !dbg !78
  %6 = call ptr %5(ptr noundef @a, ptr noundef @b, i64 noundef 0), !dbg !78
  call void @MAYALIAS(ptr noundef %6, ptr noundef @a) #2, !dbg !79
  %7 = load volatile ptr, ptr @three, align 8, !dbg !80
  %8 = call ptr %7(ptr noundef @a, ptr noundef @b, i64 noundef 0), !dbg !80
  call void @NOALIAS(ptr noundef %8, ptr noundef @b) #2, !dbg !81
  ret i32 0, !dbg !82
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!34, !35, !36, !37, !38, !39, !40}
!llvm.ident = !{!41}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !13, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !18, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/arity_cast.c", directory: ".", checksumkind: CSK_MD5, checksum: "c5acc48e470f6e3d471f1d2453d660cf")
!4 = !{!5, !9, !15}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DISubroutineType(types: !7)
!7 = !{null, !8}
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DISubroutineType(types: !11)
!11 = !{!12, !12, !12, !14}
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!14 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DISubroutineType(types: !17)
!17 = !{!13, !12}
!18 = !{!19, !22, !25, !0, !28, !30, !32}
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "cleanup", scope: !2, file: !3, line: 8, type: !21, isLocal: false, isDefinition: true)
!21 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !5)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "three", scope: !2, file: !3, line: 9, type: !24, isLocal: false, isDefinition: true)
!24 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !9)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "old_style", scope: !2, file: !3, line: 12, type: !27, isLocal: false, isDefinition: true)
!27 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !15)
!28 = !DIGlobalVariableExpression(var: !29, expr: !DIExpression())
!29 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !13, isLocal: false, isDefinition: true)
!30 = !DIGlobalVariableExpression(var: !31, expr: !DIExpression())
!31 = distinct !DIGlobalVariable(name: "seen", scope: !2, file: !3, line: 4, type: !12, isLocal: false, isDefinition: true)
!32 = !DIGlobalVariableExpression(var: !33, expr: !DIExpression())
!33 = distinct !DIGlobalVariable(name: "kept", scope: !2, file: !3, line: 4, type: !12, isLocal: false, isDefinition: true)
!34 = !{i32 7, !"Dwarf Version", i32 5}
!35 = !{i32 2, !"Debug Info Version", i32 3}
!36 = !{i32 1, !"wchar_size", i32 4}
!37 = !{i32 8, !"PIC Level", i32 2}
!38 = !{i32 7, !"PIE Level", i32 2}
!39 = !{i32 7, !"uwtable", i32 2}
!40 = !{i32 7, !"frame-pointer", i32 2}
!41 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!42 = distinct !DISubprogram(name: "none", scope: !3, file: !3, line: 5, type: !43, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!43 = !DISubroutineType(types: !44)
!44 = !{null}
!45 = !DILocation(line: 5, column: 29, scope: !42)
!46 = !DILocation(line: 5, column: 35, scope: !42)
!47 = distinct !DISubprogram(name: "first", scope: !3, file: !3, line: 6, type: !48, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !50)
!48 = !DISubroutineType(types: !49)
!49 = !{!12, !12}
!50 = !{}
!51 = !DILocalVariable(name: "p", arg: 1, scope: !47, file: !3, line: 6, type: !12)
!52 = !DILocation(line: 6, column: 22, scope: !47)
!53 = !DILocation(line: 6, column: 34, scope: !47)
!54 = !DILocation(line: 6, column: 27, scope: !47)
!55 = distinct !DISubprogram(name: "keep", scope: !3, file: !3, line: 11, type: !56, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !50)
!56 = !DISubroutineType(types: !57)
!57 = !{null, !12}
!58 = !DILocalVariable(name: "p", arg: 1, scope: !55, file: !3, line: 11, type: !12)
!59 = !DILocation(line: 11, column: 21, scope: !55)
!60 = !DILocation(line: 11, column: 33, scope: !55)
!61 = !DILocation(line: 11, column: 31, scope: !55)
!62 = !DILocation(line: 11, column: 36, scope: !55)
!63 = distinct !DISubprogram(name: "pass_up", scope: !3, file: !3, line: 13, type: !16, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !50)
!64 = !DILocalVariable(name: "p", arg: 1, scope: !63, file: !3, line: 13, type: !12)
!65 = !DILocation(line: 13, column: 23, scope: !63)
!66 = !DILocation(line: 13, column: 35, scope: !63)
!67 = !DILocation(line: 13, column: 45, scope: !63)
!68 = !DILocation(line: 13, column: 28, scope: !63)
!69 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 15, type: !70, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!70 = !DISubroutineType(types: !71)
!71 = !{!13}
!72 = !DILocation(line: 16, column: 3, scope: !69)
!73 = !DILocation(line: 17, column: 12, scope: !69)
!74 = !DILocation(line: 17, column: 3, scope: !69)
!75 = !DILocation(line: 18, column: 3, scope: !69)
!76 = !DILocation(line: 19, column: 12, scope: !69)
!77 = !DILocation(line: 19, column: 3, scope: !69)
!78 = !DILocation(line: 20, column: 12, scope: !69)
!79 = !DILocation(line: 20, column: 3, scope: !69)
!80 = !DILocation(line: 21, column: 11, scope: !69)
!81 = !DILocation(line: 21, column: 3, scope: !69)
!82 = !DILocation(line: 22, column: 1, scope: !69)

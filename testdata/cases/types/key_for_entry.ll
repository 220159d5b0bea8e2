; ModuleID = 'testdata/cases/types/key_for_entry.c'
source_filename = "testdata/cases/types/key_for_entry.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.item = type { i32, ptr }
%struct.entry = type { ptr, i32 }

@seen_left = dso_local global ptr null, align 8, !dbg !0
@seen_right = dso_local global ptr null, align 8, !dbg !22
@comparison = dso_local global ptr @compare, align 8, !dbg !5
@first = dso_local global %struct.item zeroinitializer, align 8, !dbg !13
@second = dso_local global %struct.item zeroinitializer, align 8, !dbg !20

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @compare(ptr noundef %0, ptr noundef %1) #0 !dbg !32 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !34, !DIExpression(), !35)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !36, !DIExpression(), !37)
    #dbg_declare(ptr %5, !38, !DIExpression(), !45)
  %7 = load ptr, ptr %3, align 8, !dbg !46
  store ptr %7, ptr %5, align 8, !dbg !45
    #dbg_declare(ptr %6, !47, !DIExpression(), !48)
  %8 = load ptr, ptr %4, align 8, !dbg !49
  store ptr %8, ptr %6, align 8, !dbg !48
  %9 = load ptr, ptr %5, align 8, !dbg !50
  %10 = getelementptr inbounds %struct.entry, ptr %9, i32 0, i32 0, !dbg !51
  %11 = load ptr, ptr %10, align 8, !dbg !51
  store ptr %11, ptr @seen_left, align 8, !dbg !52
  %12 = load ptr, ptr %6, align 8, !dbg !53
  %13 = getelementptr inbounds %struct.entry, ptr %12, i32 0, i32 0, !dbg !54
  %14 = load ptr, ptr %13, align 8, !dbg !54
  store ptr %14, ptr @seen_right, align 8, !dbg !55
  ret i32 0, !dbg !56
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !57 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !60, !DIExpression(), !61)
  store ptr @first, ptr %1, align 8, !dbg !61
  store ptr @second, ptr getelementptr inbounds (%struct.item, ptr @first, i32 0, i32 1), align 8, !dbg !62
  %2 = load ptr, ptr @comparison, align 8, !dbg !63
  %3 = load ptr, ptr %1, align 8, !dbg !64
  %4 = getelementptr inbounds %struct.item, ptr %3, i32 0, i32 1, !dbg !65
  %5 = call i32 %2(ptr noundef %1, ptr noundef %4), !dbg !63
  %6 = load ptr, ptr @seen_left, align 8, !dbg !66
  call void @MAYALIAS(ptr noundef %6, ptr noundef @first) #2, !dbg !67
  %7 = load ptr, ptr @seen_right, align 8, !dbg !68
  call void @MAYALIAS(ptr noundef %7, ptr noundef @second) #2, !dbg !69
  ret i32 0, !dbg !70
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!24, !25, !26, !27, !28, !29, !30}
!llvm.ident = !{!31}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "seen_left", scope: !2, file: !3, line: 6, type: !19, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/key_for_entry.c", directory: ".", checksumkind: CSK_MD5, checksum: "16553a950cbd39537d8ca0e46a302d1d")
!4 = !{!5, !13, !20, !0, !22}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "comparison", scope: !2, file: !3, line: 13, type: !7, isLocal: false, isDefinition: true)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = !DISubroutineType(types: !9)
!9 = !{!10, !11, !11}
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "first", scope: !2, file: !3, line: 4, type: !15, isLocal: false, isDefinition: true)
!15 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "item", file: !3, line: 4, size: 128, elements: !16)
!16 = !{!17, !18}
!17 = !DIDerivedType(tag: DW_TAG_member, name: "weight", scope: !15, file: !3, line: 4, baseType: !10, size: 32)
!18 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !15, file: !3, line: 4, baseType: !19, size: 64, offset: 64)
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "second", scope: !2, file: !3, line: 4, type: !15, isLocal: false, isDefinition: true)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "seen_right", scope: !2, file: !3, line: 6, type: !19, isLocal: false, isDefinition: true)
!24 = !{i32 7, !"Dwarf Version", i32 5}
!25 = !{i32 2, !"Debug Info Version", i32 3}
!26 = !{i32 1, !"wchar_size", i32 4}
!27 = !{i32 8, !"PIC Level", i32 2}
!28 = !{i32 7, !"PIE Level", i32 2}
!29 = !{i32 7, !"uwtable", i32 2}
!30 = !{i32 7, !"frame-pointer", i32 2}
!31 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!32 = distinct !DISubprogram(name: "compare", scope: !3, file: !3, line: 7, type: !8, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !33)
!33 = !{}
!34 = !DILocalVariable(name: "a", arg: 1, scope: !32, file: !3, line: 7, type: !11)
!35 = !DILocation(line: 7, column: 25, scope: !32)
!36 = !DILocalVariable(name: "b", arg: 2, scope: !32, file: !3, line: 7, type: !11)
!37 = !DILocation(line: 7, column: 40, scope: !32)
!38 = !DILocalVariable(name: "left", scope: !32, file: !3, line: 8, type: !39)
!39 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !40, size: 64)
!40 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !41)
!41 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "entry", file: !3, line: 5, size: 128, elements: !42)
!42 = !{!43, !44}
!43 = !DIDerivedType(tag: DW_TAG_member, name: "item", scope: !41, file: !3, line: 5, baseType: !19, size: 64)
!44 = !DIDerivedType(tag: DW_TAG_member, name: "index", scope: !41, file: !3, line: 5, baseType: !10, size: 32, offset: 64)
!45 = !DILocation(line: 8, column: 23, scope: !32)
!46 = !DILocation(line: 8, column: 30, scope: !32)
!47 = !DILocalVariable(name: "right", scope: !32, file: !3, line: 8, type: !39)
!48 = !DILocation(line: 8, column: 34, scope: !32)
!49 = !DILocation(line: 8, column: 42, scope: !32)
!50 = !DILocation(line: 9, column: 15, scope: !32)
!51 = !DILocation(line: 9, column: 21, scope: !32)
!52 = !DILocation(line: 9, column: 13, scope: !32)
!53 = !DILocation(line: 10, column: 16, scope: !32)
!54 = !DILocation(line: 10, column: 23, scope: !32)
!55 = !DILocation(line: 10, column: 14, scope: !32)
!56 = !DILocation(line: 11, column: 3, scope: !32)
!57 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 14, type: !58, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !33)
!58 = !DISubroutineType(types: !59)
!59 = !{!10}
!60 = !DILocalVariable(name: "item", scope: !57, file: !3, line: 15, type: !19)
!61 = !DILocation(line: 15, column: 16, scope: !57)
!62 = !DILocation(line: 16, column: 14, scope: !57)
!63 = !DILocation(line: 17, column: 3, scope: !57)
!64 = !DILocation(line: 17, column: 22, scope: !57)
!65 = !DILocation(line: 17, column: 28, scope: !57)
!66 = !DILocation(line: 18, column: 12, scope: !57)
!67 = !DILocation(line: 18, column: 3, scope: !57)
!68 = !DILocation(line: 19, column: 12, scope: !57)
!69 = !DILocation(line: 19, column: 3, scope: !57)
!70 = !DILocation(line: 20, column: 1, scope: !57)

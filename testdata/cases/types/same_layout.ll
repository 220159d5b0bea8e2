; ModuleID = 'testdata/cases/types/same_layout.c'
source_filename = "testdata/cases/types/same_layout.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.edge = type { ptr, ptr }
%struct.span = type { ptr, ptr }

@one = dso_local global i32 1, align 4, !dbg !0
@node = dso_local global i32 0, align 4, !dbg !15
@__const.main.e = private unnamed_addr constant %struct.edge { ptr @node, ptr @node }, align 8
@text = dso_local global [8 x i8] zeroinitializer, align 1, !dbg !17
@__const.main.s = private unnamed_addr constant %struct.span { ptr @text, ptr @text }, align 8
@slots = dso_local global [2 x ptr] zeroinitializer, align 16, !dbg !5
@zero = dso_local global i32 0, align 4, !dbg !11

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !31 {
  %1 = alloca %struct.edge, align 8
  %2 = alloca %struct.span, align 8
  %3 = alloca ptr, align 8
    #dbg_declare(ptr %1, !35, !DIExpression(), !41)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %1, ptr align 8 @__const.main.e, i64 16, i1 false), !dbg !41
    #dbg_declare(ptr %2, !42, !DIExpression(), !48)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %2, ptr align 8 @__const.main.s, i64 16, i1 false), !dbg !48
  %4 = load volatile i32, ptr @zero, align 4, !dbg !49
  %5 = sext i32 %4 to i64, !dbg !50
  %6 = getelementptr inbounds [2 x ptr], ptr @slots, i64 0, i64 %5, !dbg !50
  store ptr %1, ptr %6, align 8, !dbg !51
  %7 = load volatile i32, ptr @one, align 4, !dbg !52
  %8 = sext i32 %7 to i64, !dbg !53
  %9 = getelementptr inbounds [2 x ptr], ptr @slots, i64 0, i64 %8, !dbg !53
  store ptr %2, ptr %9, align 8, !dbg !54
    #dbg_declare(ptr %3, !55, !DIExpression(), !57)
  %10 = load volatile i32, ptr @zero, align 4, !dbg !58
  %11 = sext i32 %10 to i64, !dbg !59
  %12 = getelementptr inbounds [2 x ptr], ptr @slots, i64 0, i64 %11, !dbg !59
  %13 = load ptr, ptr %12, align 8, !dbg !59
  store ptr %13, ptr %3, align 8, !dbg !57
  %14 = load ptr, ptr %3, align 8, !dbg !60
  %15 = getelementptr inbounds %struct.edge, ptr %14, i32 0, i32 1, !dbg !61
  %16 = load ptr, ptr %15, align 8, !dbg !61
  call void @MAYALIAS(ptr noundef %16, ptr noundef @node) #3, !dbg !62
  %17 = load ptr, ptr %3, align 8, !dbg !63
  %18 = getelementptr inbounds %struct.edge, ptr %17, i32 0, i32 1, !dbg !64
  %19 = load ptr, ptr %18, align 8, !dbg !64
  call void @NOALIAS(ptr noundef %19, ptr noundef @text) #3, !dbg !65
  ret i32 0, !dbg !66
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!23, !24, !25, !26, !27, !28, !29}
!llvm.ident = !{!30}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "one", scope: !2, file: !3, line: 7, type: !13, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/same_layout.c", directory: ".", checksumkind: CSK_MD5, checksum: "26db0d2d76d71cee82f4750262d5a39a")
!4 = !{!0, !5, !11, !15, !17}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "slots", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 128, elements: !9)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!9 = !{!10}
!10 = !DISubrange(count: 2)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "zero", scope: !2, file: !3, line: 7, type: !13, isLocal: false, isDefinition: true)
!13 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !14)
!14 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "node", scope: !2, file: !3, line: 8, type: !14, isLocal: false, isDefinition: true)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "text", scope: !2, file: !3, line: 9, type: !19, isLocal: false, isDefinition: true)
!19 = !DICompositeType(tag: DW_TAG_array_type, baseType: !20, size: 64, elements: !21)
!20 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!21 = !{!22}
!22 = !DISubrange(count: 8)
!23 = !{i32 7, !"Dwarf Version", i32 5}
!24 = !{i32 2, !"Debug Info Version", i32 3}
!25 = !{i32 1, !"wchar_size", i32 4}
!26 = !{i32 8, !"PIC Level", i32 2}
!27 = !{i32 7, !"PIE Level", i32 2}
!28 = !{i32 7, !"uwtable", i32 2}
!29 = !{i32 7, !"frame-pointer", i32 2}
!30 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!31 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !32, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !34)
!32 = !DISubroutineType(types: !33)
!33 = !{!14}
!34 = !{}
!35 = !DILocalVariable(name: "e", scope: !31, file: !3, line: 11, type: !36)
!36 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "edge", file: !3, line: 4, size: 128, elements: !37)
!37 = !{!38, !40}
!38 = !DIDerivedType(tag: DW_TAG_member, name: "from", scope: !36, file: !3, line: 4, baseType: !39, size: 64)
!39 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!40 = !DIDerivedType(tag: DW_TAG_member, name: "to", scope: !36, file: !3, line: 4, baseType: !39, size: 64, offset: 64)
!41 = !DILocation(line: 11, column: 15, scope: !31)
!42 = !DILocalVariable(name: "s", scope: !31, file: !3, line: 12, type: !43)
!43 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "span", file: !3, line: 5, size: 128, elements: !44)
!44 = !{!45, !47}
!45 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !43, file: !3, line: 5, baseType: !46, size: 64)
!46 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!47 = !DIDerivedType(tag: DW_TAG_member, name: "last", scope: !43, file: !3, line: 5, baseType: !46, size: 64, offset: 64)
!48 = !DILocation(line: 12, column: 15, scope: !31)
!49 = !DILocation(line: 13, column: 9, scope: !31)
!50 = !DILocation(line: 13, column: 3, scope: !31)
!51 = !DILocation(line: 13, column: 15, scope: !31)
!52 = !DILocation(line: 13, column: 27, scope: !31)
!53 = !DILocation(line: 13, column: 21, scope: !31)
!54 = !DILocation(line: 13, column: 32, scope: !31)
!55 = !DILocalVariable(name: "back", scope: !31, file: !3, line: 14, type: !56)
!56 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !36, size: 64)
!57 = !DILocation(line: 14, column: 16, scope: !31)
!58 = !DILocation(line: 14, column: 29, scope: !31)
!59 = !DILocation(line: 14, column: 23, scope: !31)
!60 = !DILocation(line: 15, column: 12, scope: !31)
!61 = !DILocation(line: 15, column: 18, scope: !31)
!62 = !DILocation(line: 15, column: 3, scope: !31)
!63 = !DILocation(line: 16, column: 11, scope: !31)
!64 = !DILocation(line: 16, column: 17, scope: !31)
!65 = !DILocation(line: 16, column: 3, scope: !31)
!66 = !DILocation(line: 17, column: 1, scope: !31)

; ModuleID = 'testdata/cases/base/struct_copy.c'
source_filename = "testdata/cases/base/struct_copy.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.ops = type { ptr, ptr, ptr }

@r = dso_local global i32 0, align 4, !dbg !0
@w = dso_local global i32 0, align 4, !dbg !17
@s = dso_local global i32 0, align 4, !dbg !19
@defaults = dso_local global %struct.ops { ptr @r, ptr @w, ptr @s }, align 8, !dbg !5
@current = dso_local global ptr @defaults, align 8, !dbg !14

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @clone() #0 !dbg !29 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !33, !DIExpression(), !34)
  %2 = call noalias ptr @malloc(i64 noundef 24) #4, !dbg !35
  store ptr %2, ptr %1, align 8, !dbg !34
  %3 = load ptr, ptr %1, align 8, !dbg !36
  %4 = load ptr, ptr @current, align 8, !dbg !37
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %3, ptr align 8 %4, i64 24, i1 false), !dbg !38
  %5 = load ptr, ptr %1, align 8, !dbg !39
  ret ptr %5, !dbg !40
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !41 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !44, !DIExpression(), !45)
  %2 = call ptr @clone(), !dbg !46
  store ptr %2, ptr %1, align 8, !dbg !45
  %3 = load ptr, ptr %1, align 8, !dbg !47
  %4 = getelementptr inbounds %struct.ops, ptr %3, i32 0, i32 1, !dbg !48
  %5 = load ptr, ptr %4, align 8, !dbg !48
  call void @MAYALIAS(ptr noundef %5, ptr noundef @w) #5, !dbg !49
  %6 = load ptr, ptr %1, align 8, !dbg !50
  %7 = getelementptr inbounds %struct.ops, ptr %6, i32 0, i32 2, !dbg !51
  %8 = load ptr, ptr %7, align 8, !dbg !51
  call void @MAYALIAS(ptr noundef %8, ptr noundef @s) #5, !dbg !52
  %9 = load ptr, ptr %1, align 8, !dbg !53
  %10 = getelementptr inbounds %struct.ops, ptr %9, i32 0, i32 1, !dbg !54
  %11 = load ptr, ptr %10, align 8, !dbg !54
  call void @NOALIAS(ptr noundef %11, ptr noundef @r) #5, !dbg !55
  ret i32 0, !dbg !56
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind allocsize(0) }
attributes #5 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!21, !22, !23, !24, !25, !26, !27}
!llvm.ident = !{!28}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "r", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/struct_copy.c", directory: ".", checksumkind: CSK_MD5, checksum: "16292e007a30a00cc9b955ac33df2069")
!4 = !{!5, !14, !0, !17, !19}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "defaults", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "ops", file: !3, line: 4, size: 192, elements: !8)
!8 = !{!9, !12, !13}
!9 = !DIDerivedType(tag: DW_TAG_member, name: "read", scope: !7, file: !3, line: 4, baseType: !10, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "write", scope: !7, file: !3, line: 4, baseType: !10, size: 64, offset: 64)
!13 = !DIDerivedType(tag: DW_TAG_member, name: "seek", scope: !7, file: !3, line: 4, baseType: !10, size: 64, offset: 128)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "current", scope: !2, file: !3, line: 7, type: !16, isLocal: false, isDefinition: true)
!16 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "w", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "s", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!21 = !{i32 7, !"Dwarf Version", i32 5}
!22 = !{i32 2, !"Debug Info Version", i32 3}
!23 = !{i32 1, !"wchar_size", i32 4}
!24 = !{i32 8, !"PIC Level", i32 2}
!25 = !{i32 7, !"PIE Level", i32 2}
!26 = !{i32 7, !"uwtable", i32 2}
!27 = !{i32 7, !"frame-pointer", i32 2}
!28 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!29 = distinct !DISubprogram(name: "clone", scope: !3, file: !3, line: 9, type: !30, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !32)
!30 = !DISubroutineType(types: !31)
!31 = !{!16}
!32 = !{}
!33 = !DILocalVariable(name: "copy", scope: !29, file: !3, line: 10, type: !16)
!34 = !DILocation(line: 10, column: 15, scope: !29)
!35 = !DILocation(line: 10, column: 22, scope: !29)
!36 = !DILocation(line: 11, column: 4, scope: !29)
!37 = !DILocation(line: 11, column: 12, scope: !29)
!38 = !DILocation(line: 11, column: 11, scope: !29)
!39 = !DILocation(line: 12, column: 10, scope: !29)
!40 = !DILocation(line: 12, column: 3, scope: !29)
!41 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 15, type: !42, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !32)
!42 = !DISubroutineType(types: !43)
!43 = !{!11}
!44 = !DILocalVariable(name: "o", scope: !41, file: !3, line: 16, type: !16)
!45 = !DILocation(line: 16, column: 15, scope: !41)
!46 = !DILocation(line: 16, column: 19, scope: !41)
!47 = !DILocation(line: 17, column: 12, scope: !41)
!48 = !DILocation(line: 17, column: 15, scope: !41)
!49 = !DILocation(line: 17, column: 3, scope: !41)
!50 = !DILocation(line: 18, column: 12, scope: !41)
!51 = !DILocation(line: 18, column: 15, scope: !41)
!52 = !DILocation(line: 18, column: 3, scope: !41)
!53 = !DILocation(line: 19, column: 11, scope: !41)
!54 = !DILocation(line: 19, column: 14, scope: !41)
!55 = !DILocation(line: 19, column: 3, scope: !41)
!56 = !DILocation(line: 20, column: 1, scope: !41)

; ModuleID = 'testdata/cases/flow/struct_assignment.c'
source_filename = "testdata/cases/flow/struct_assignment.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.triple = type { ptr, ptr, ptr }

@current = dso_local global %struct.triple zeroinitializer, align 8, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !5
@b = dso_local global i32 0, align 4, !dbg !8
@c = dso_local global i32 0, align 4, !dbg !10

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @rotated(ptr dead_on_unwind noalias writable sret(%struct.triple) align 8 %0, ptr noundef byval(%struct.triple) align 8 %1) #0 !dbg !26 {
    #dbg_declare(ptr %1, !30, !DIExpression(), !31)
  %3 = getelementptr inbounds %struct.triple, ptr %0, i32 0, i32 0, !dbg !32
  %4 = getelementptr inbounds %struct.triple, ptr %1, i32 0, i32 1, !dbg !33
  %5 = load ptr, ptr %4, align 8, !dbg !33
  store ptr %5, ptr %3, align 8, !dbg !32
  %6 = getelementptr inbounds %struct.triple, ptr %0, i32 0, i32 1, !dbg !32
  %7 = getelementptr inbounds %struct.triple, ptr %1, i32 0, i32 2, !dbg !34
  %8 = load ptr, ptr %7, align 8, !dbg !34
  store ptr %8, ptr %6, align 8, !dbg !32
  %9 = getelementptr inbounds %struct.triple, ptr %0, i32 0, i32 2, !dbg !32
  %10 = getelementptr inbounds %struct.triple, ptr %1, i32 0, i32 0, !dbg !35
  %11 = load ptr, ptr %10, align 8, !dbg !35
  store ptr %11, ptr %9, align 8, !dbg !32
  ret void, !dbg !36
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @rotate(ptr noundef %0) #0 !dbg !37 {
  %2 = alloca ptr, align 8
  %3 = alloca %struct.triple, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !41, !DIExpression(), !42)
  %4 = load ptr, ptr %2, align 8, !dbg !43
  %5 = load ptr, ptr %2, align 8, !dbg !44
  call void @rotated(ptr dead_on_unwind writable sret(%struct.triple) align 8 %3, ptr noundef byval(%struct.triple) align 8 %5), !dbg !45
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %4, ptr align 8 %3, i64 24, i1 false), !dbg !45
  ret void, !dbg !46
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !47 {
  %1 = alloca %struct.triple, align 8
  %2 = getelementptr inbounds %struct.triple, ptr %1, i32 0, i32 0, !dbg !50
  store ptr @a, ptr %2, align 8, !dbg !50
  %3 = getelementptr inbounds %struct.triple, ptr %1, i32 0, i32 1, !dbg !50
  store ptr @b, ptr %3, align 8, !dbg !50
  %4 = getelementptr inbounds %struct.triple, ptr %1, i32 0, i32 2, !dbg !50
  store ptr @c, ptr %4, align 8, !dbg !50
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 @current, ptr align 8 %1, i64 24, i1 false), !dbg !51
  call void @rotate(ptr noundef @current), !dbg !52
  %5 = load ptr, ptr @current, align 8, !dbg !53
  call void @MAYALIAS(ptr noundef %5, ptr noundef @b) #3, !dbg !54
  %6 = load ptr, ptr @current, align 8, !dbg !55
  call void @NOALIAS(ptr noundef %6, ptr noundef @a) #3, !dbg !56
  call void @rotate(ptr noundef @current), !dbg !57
  %7 = load ptr, ptr @current, align 8, !dbg !58
  call void @MAYALIAS(ptr noundef %7, ptr noundef @c) #3, !dbg !59
  %8 = load ptr, ptr @current, align 8, !dbg !60
  call void @NOALIAS(ptr noundef %8, ptr noundef @b) #3, !dbg !61
  ret i32 0, !dbg !62
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!18, !19, !20, !21, !22, !23, !24}
!llvm.ident = !{!25}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "current", scope: !2, file: !3, line: 5, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/struct_assignment.c", directory: ".", checksumkind: CSK_MD5, checksum: "1341f98eae46a63be83eb710078dfa95")
!4 = !{!5, !8, !10, !0}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!12 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "triple", file: !3, line: 5, size: 192, elements: !13)
!13 = !{!14, !16, !17}
!14 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !12, file: !3, line: 5, baseType: !15, size: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_member, name: "second", scope: !12, file: !3, line: 5, baseType: !15, size: 64, offset: 64)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "third", scope: !12, file: !3, line: 5, baseType: !15, size: 64, offset: 128)
!18 = !{i32 7, !"Dwarf Version", i32 5}
!19 = !{i32 2, !"Debug Info Version", i32 3}
!20 = !{i32 1, !"wchar_size", i32 4}
!21 = !{i32 8, !"PIC Level", i32 2}
!22 = !{i32 7, !"PIE Level", i32 2}
!23 = !{i32 7, !"uwtable", i32 2}
!24 = !{i32 7, !"frame-pointer", i32 2}
!25 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!26 = distinct !DISubprogram(name: "rotated", scope: !3, file: !3, line: 7, type: !27, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!27 = !DISubroutineType(types: !28)
!28 = !{!12, !12}
!29 = !{}
!30 = !DILocalVariable(name: "t", arg: 1, scope: !26, file: !3, line: 7, type: !12)
!31 = !DILocation(line: 7, column: 42, scope: !26)
!32 = !DILocation(line: 7, column: 69, scope: !26)
!33 = !DILocation(line: 7, column: 72, scope: !26)
!34 = !DILocation(line: 7, column: 82, scope: !26)
!35 = !DILocation(line: 7, column: 91, scope: !26)
!36 = !DILocation(line: 7, column: 47, scope: !26)
!37 = distinct !DISubprogram(name: "rotate", scope: !3, file: !3, line: 8, type: !38, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!38 = !DISubroutineType(types: !39)
!39 = !{null, !40}
!40 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!41 = !DILocalVariable(name: "t", arg: 1, scope: !37, file: !3, line: 8, type: !40)
!42 = !DILocation(line: 8, column: 33, scope: !37)
!43 = !DILocation(line: 8, column: 39, scope: !37)
!44 = !DILocation(line: 8, column: 52, scope: !37)
!45 = !DILocation(line: 8, column: 43, scope: !37)
!46 = !DILocation(line: 8, column: 56, scope: !37)
!47 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !48, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!48 = !DISubroutineType(types: !49)
!49 = !{!7}
!50 = !DILocation(line: 11, column: 28, scope: !47)
!51 = !DILocation(line: 11, column: 13, scope: !47)
!52 = !DILocation(line: 12, column: 3, scope: !47)
!53 = !DILocation(line: 13, column: 20, scope: !47)
!54 = !DILocation(line: 13, column: 3, scope: !47)
!55 = !DILocation(line: 14, column: 19, scope: !47)
!56 = !DILocation(line: 14, column: 3, scope: !47)
!57 = !DILocation(line: 15, column: 3, scope: !47)
!58 = !DILocation(line: 16, column: 20, scope: !47)
!59 = !DILocation(line: 16, column: 3, scope: !47)
!60 = !DILocation(line: 17, column: 19, scope: !47)
!61 = !DILocation(line: 17, column: 3, scope: !47)
!62 = !DILocation(line: 18, column: 1, scope: !47)

; ModuleID = 'testdata/cases/base/byval.c'
source_filename = "testdata/cases/base/byval.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.big = type { ptr, [4 x i64] }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @change(ptr noundef byval(%struct.big) align 8 %0) #0 !dbg !16 {
    #dbg_declare(ptr %0, !29, !DIExpression(), !30)
  %2 = getelementptr inbounds %struct.big, ptr %0, i32 0, i32 0, !dbg !31
  %3 = load ptr, ptr %2, align 8, !dbg !31
  call void @MAYALIAS(ptr noundef %3, ptr noundef @a) #3, !dbg !32
  %4 = getelementptr inbounds %struct.big, ptr %0, i32 0, i32 0, !dbg !33
  store ptr @b, ptr %4, align 8, !dbg !34
  %5 = getelementptr inbounds %struct.big, ptr %0, i32 0, i32 0, !dbg !35
  %6 = load ptr, ptr %5, align 8, !dbg !35
  call void @MAYALIAS(ptr noundef %6, ptr noundef @b) #3, !dbg !36
  ret void, !dbg !37
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !38 {
  %1 = alloca %struct.big, align 8
    #dbg_declare(ptr %1, !41, !DIExpression(), !42)
  call void @llvm.memset.p0.i64(ptr align 8 %1, i8 0, i64 40, i1 false), !dbg !42
  %2 = getelementptr inbounds %struct.big, ptr %1, i32 0, i32 0, !dbg !43
  store ptr @a, ptr %2, align 8, !dbg !44
  call void @change(ptr noundef byval(%struct.big) align 8 %1), !dbg !45
  %3 = getelementptr inbounds %struct.big, ptr %1, i32 0, i32 0, !dbg !46
  %4 = load ptr, ptr %3, align 8, !dbg !46
  call void @NOALIAS(ptr noundef %4, ptr noundef @b) #3, !dbg !47
  ret i32 0, !dbg !48
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: write)
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/byval.c", directory: ".", checksumkind: CSK_MD5, checksum: "199cba235c52d0a800de27b0e71cdab6")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "change", scope: !3, file: !3, line: 7, type: !17, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !28)
!17 = !DISubroutineType(types: !18)
!18 = !{null, !19}
!19 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "big", file: !3, line: 4, size: 320, elements: !20)
!20 = !{!21, !23}
!21 = !DIDerivedType(tag: DW_TAG_member, name: "p", scope: !19, file: !3, line: 4, baseType: !22, size: 64)
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!23 = !DIDerivedType(tag: DW_TAG_member, name: "pad", scope: !19, file: !3, line: 4, baseType: !24, size: 256, offset: 64)
!24 = !DICompositeType(tag: DW_TAG_array_type, baseType: !25, size: 256, elements: !26)
!25 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!26 = !{!27}
!27 = !DISubrange(count: 4)
!28 = !{}
!29 = !DILocalVariable(name: "copy", arg: 1, scope: !16, file: !3, line: 7, type: !19)
!30 = !DILocation(line: 7, column: 29, scope: !16)
!31 = !DILocation(line: 8, column: 17, scope: !16)
!32 = !DILocation(line: 8, column: 3, scope: !16)
!33 = !DILocation(line: 9, column: 8, scope: !16)
!34 = !DILocation(line: 9, column: 10, scope: !16)
!35 = !DILocation(line: 10, column: 17, scope: !16)
!36 = !DILocation(line: 10, column: 3, scope: !16)
!37 = !DILocation(line: 11, column: 1, scope: !16)
!38 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 13, type: !39, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !28)
!39 = !DISubroutineType(types: !40)
!40 = !{!7}
!41 = !DILocalVariable(name: "original", scope: !38, file: !3, line: 14, type: !19)
!42 = !DILocation(line: 14, column: 14, scope: !38)
!43 = !DILocation(line: 15, column: 12, scope: !38)
!44 = !DILocation(line: 15, column: 14, scope: !38)
!45 = !DILocation(line: 16, column: 3, scope: !38)
!46 = !DILocation(line: 17, column: 20, scope: !38)
!47 = !DILocation(line: 17, column: 3, scope: !38)
!48 = !DILocation(line: 18, column: 1, scope: !38)

; ModuleID = 'testdata/cases/base/byte_offset.c'
source_filename = "testdata/cases/base/byte_offset.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.rec = type { i64, ptr, ptr, ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !11
@c = dso_local global i32 0, align 4, !dbg !13

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @at(ptr noundef %0) #0 !dbg !23 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !28, !DIExpression(), !29)
  %3 = load ptr, ptr %2, align 8, !dbg !30
  %4 = getelementptr inbounds i8, ptr %3, i64 16, !dbg !31
  %5 = load ptr, ptr %4, align 8, !dbg !32
  ret ptr %5, !dbg !33
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @before(ptr noundef %0) #0 !dbg !34 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !37, !DIExpression(), !38)
  %3 = load ptr, ptr %2, align 8, !dbg !39
  %4 = getelementptr inbounds i8, ptr %3, i64 -8, !dbg !40
  %5 = load ptr, ptr %4, align 8, !dbg !41
  ret ptr %5, !dbg !42
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !43 {
  %1 = alloca %struct.rec, align 8
    #dbg_declare(ptr %1, !46, !DIExpression(), !54)
  call void @llvm.memset.p0.i64(ptr align 8 %1, i8 0, i64 32, i1 false), !dbg !54
  %2 = getelementptr inbounds %struct.rec, ptr %1, i32 0, i32 1, !dbg !55
  store ptr @a, ptr %2, align 8, !dbg !56
  %3 = getelementptr inbounds %struct.rec, ptr %1, i32 0, i32 2, !dbg !57
  store ptr @b, ptr %3, align 8, !dbg !58
  %4 = getelementptr inbounds %struct.rec, ptr %1, i32 0, i32 3, !dbg !59
  store ptr @c, ptr %4, align 8, !dbg !60
  %5 = call ptr @at(ptr noundef %1), !dbg !61
  call void @MAYALIAS(ptr noundef %5, ptr noundef @b) #3, !dbg !62
  %6 = call ptr @at(ptr noundef %1), !dbg !63
  call void @NOALIAS(ptr noundef %6, ptr noundef @a) #3, !dbg !64
  %7 = getelementptr inbounds %struct.rec, ptr %1, i32 0, i32 3, !dbg !65
  %8 = call ptr @before(ptr noundef %7), !dbg !66
  call void @MAYALIAS(ptr noundef %8, ptr noundef @b) #3, !dbg !67
  %9 = getelementptr inbounds %struct.rec, ptr %1, i32 0, i32 3, !dbg !68
  %10 = call ptr @before(ptr noundef %9), !dbg !69
  call void @NOALIAS(ptr noundef %10, ptr noundef @c) #3, !dbg !70
  ret i32 0, !dbg !71
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: write)
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!15, !16, !17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !10, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/byte_offset.c", directory: ".", checksumkind: CSK_MD5, checksum: "46670d944878825ae6bd8a6178ae98fd")
!4 = !{!5, !8}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!10 = !{!0, !11, !13}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!15 = !{i32 7, !"Dwarf Version", i32 5}
!16 = !{i32 2, !"Debug Info Version", i32 3}
!17 = !{i32 1, !"wchar_size", i32 4}
!18 = !{i32 8, !"PIC Level", i32 2}
!19 = !{i32 7, !"PIE Level", i32 2}
!20 = !{i32 7, !"uwtable", i32 2}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!23 = distinct !DISubprogram(name: "at", scope: !3, file: !3, line: 7, type: !24, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !27)
!24 = !DISubroutineType(types: !25)
!25 = !{!6, !26}
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!27 = !{}
!28 = !DILocalVariable(name: "base", arg: 1, scope: !23, file: !3, line: 7, type: !26)
!29 = !DILocation(line: 7, column: 20, scope: !23)
!30 = !DILocation(line: 7, column: 53, scope: !23)
!31 = !DILocation(line: 7, column: 58, scope: !23)
!32 = !DILocation(line: 7, column: 35, scope: !23)
!33 = !DILocation(line: 7, column: 28, scope: !23)
!34 = distinct !DISubprogram(name: "before", scope: !3, file: !3, line: 8, type: !35, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !27)
!35 = !DISubroutineType(types: !36)
!36 = !{!6, !5}
!37 = !DILocalVariable(name: "field", arg: 1, scope: !34, file: !3, line: 8, type: !5)
!38 = !DILocation(line: 8, column: 24, scope: !34)
!39 = !DILocation(line: 8, column: 58, scope: !34)
!40 = !DILocation(line: 8, column: 64, scope: !34)
!41 = !DILocation(line: 8, column: 40, scope: !34)
!42 = !DILocation(line: 8, column: 33, scope: !34)
!43 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !44, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !27)
!44 = !DISubroutineType(types: !45)
!45 = !{!7}
!46 = !DILocalVariable(name: "r", scope: !43, file: !3, line: 11, type: !47)
!47 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "rec", file: !3, line: 4, size: 256, elements: !48)
!48 = !{!49, !51, !52, !53}
!49 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !47, file: !3, line: 4, baseType: !50, size: 64)
!50 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!51 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !47, file: !3, line: 4, baseType: !6, size: 64, offset: 64)
!52 = !DIDerivedType(tag: DW_TAG_member, name: "second", scope: !47, file: !3, line: 4, baseType: !6, size: 64, offset: 128)
!53 = !DIDerivedType(tag: DW_TAG_member, name: "third", scope: !47, file: !3, line: 4, baseType: !6, size: 64, offset: 192)
!54 = !DILocation(line: 11, column: 14, scope: !43)
!55 = !DILocation(line: 12, column: 5, scope: !43)
!56 = !DILocation(line: 12, column: 11, scope: !43)
!57 = !DILocation(line: 12, column: 19, scope: !43)
!58 = !DILocation(line: 12, column: 26, scope: !43)
!59 = !DILocation(line: 12, column: 34, scope: !43)
!60 = !DILocation(line: 12, column: 40, scope: !43)
!61 = !DILocation(line: 13, column: 12, scope: !43)
!62 = !DILocation(line: 13, column: 3, scope: !43)
!63 = !DILocation(line: 14, column: 11, scope: !43)
!64 = !DILocation(line: 14, column: 3, scope: !43)
!65 = !DILocation(line: 15, column: 22, scope: !43)
!66 = !DILocation(line: 15, column: 12, scope: !43)
!67 = !DILocation(line: 15, column: 3, scope: !43)
!68 = !DILocation(line: 16, column: 21, scope: !43)
!69 = !DILocation(line: 16, column: 11, scope: !43)
!70 = !DILocation(line: 16, column: 3, scope: !43)
!71 = !DILocation(line: 17, column: 1, scope: !43)
